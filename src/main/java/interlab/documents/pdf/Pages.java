package interlab.documents.pdf;

import interlab.documents.Document;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Letter pages of one document, with running head, page number and watermark. */
final class Pages {
    static final double LEFT = 72;
    static final double RIGHT = 540;
    static final double WIDTH = RIGHT - LEFT;
    static final double TOP = 78;
    static final double BOTTOM = 724;

    private static final double PAPER_WIDTH = 612;
    private static final double PAPER_HEIGHT = 792;
    private static final double HEAD = 48;
    private static final double FOOT = 754;

    private final Document document;
    private final PdfFile file;
    /** Numbers wait for the total, so that the document is laid out only once. */
    private final Map<Integer, Canvas> unnumbered = new LinkedHashMap<>();

    Pages(Document document) {
        this.document = document;
        file = new PdfFile(document.title(), PAPER_WIDTH, PAPER_HEIGHT);
    }

    PdfFile file() {
        return file;
    }

    void start() {
        file.startPage();
        Canvas canvas = file.canvas();
        if (document.draft()) {
            watermark(canvas);
        }
        Document.Cover cover = document.cover();
        if (cover != null && file.pages() == 1) {
            return;
        }
        if (!document.runningHead().isBlank()) {
            canvas.text(Style.SMALL.line(document.runningHead()).cut(WIDTH), LEFT, HEAD);
            canvas.rule(LEFT, RIGHT, HEAD + 6, 0.4, Ink.RULE);
        }
        canvas.text(Style.SMALL.line(footer()).cut(WIDTH - 90), LEFT, FOOT);
        unnumbered.put(file.pages(), canvas.overlay());
    }

    byte[] finish() {
        if (file.pages() == 0) {
            start();
        }
        unnumbered.forEach((number, page) ->
                page.flushRight(Style.SMALL.line("Page " + number + " of " + file.pages()), RIGHT, FOOT));
        return file.finish();
    }

    /** The watermark is faint enough to vanish in a photocopy, so the footer repeats it. */
    private String footer() {
        Document.Cover cover = document.cover();
        return Stream.of(document.draft() ? "DRAFT" : "", cover == null ? "" : cover.reference())
                .filter(part -> !part.isBlank())
                .collect(Collectors.joining(" · "));
    }

    private static void watermark(Canvas canvas) {
        Style style = new Style(Typeface.BOLD, 130, 0, Ink.WATERMARK);
        Line word = style.line("DRAFT");
        double along = word.width() / 2 / Math.sqrt(2);
        double across = style.baseline() / Math.sqrt(2);
        canvas.turned(word, PAPER_WIDTH / 2 - along + across, PAPER_HEIGHT / 2 + along + across, 45);
    }
}
