package interlab.documents.pdf;

import com.lowagie.text.pdf.PdfOutline;
import interlab.documents.Heading;
import interlab.documents.Printable;
import interlab.documents.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The headings, with the bookmarks and the table of contents that lead to them. */
final class Outline {
    private static final double NUMBER_WIDTH = 26;
    private static final double INDENT = 16;

    private final PdfFile file;
    private final Flow flow;
    /** Contents come before their headings, so each entry leaves a job for when its page is known. */
    private final Map<Integer, IntConsumer> awaitingPage = new HashMap<>();

    private @Nullable PdfOutline section;
    private int headingsAdded;

    Outline(PdfFile file, Flow flow) {
        this.file = file;
        this.flow = flow;
    }

    /** Takes every heading of the document, in the order in which they will be added. */
    void addContents(List<Heading> headings) {
        if (headings.stream().noneMatch(Outline::isListed)) {
            return;
        }
        file.openWithBookmarks();
        flow.keep(Strip.text(Style.SECTION.line("Contents"), Style.SECTION, Pages.LEFT)
                .over((canvas, top) -> new PdfOutline(file.bookmarks(), canvas.destination(0), "Contents")));
        flow.space(12);
        for (int index = 0; index < headings.size(); index++) {
            if (isListed(headings.get(index))) {
                addEntry(headings.get(index), index);
            }
        }
        flow.breakPage();
    }

    void addHeading(Heading heading) {
        int index = headingsAdded++;
        Style style = switch (heading.level()) {
            case 1 -> Style.SECTION;
            case 2 -> Style.SUBSECTION;
            default -> Style.TOPIC;
        };
        List<Strip> lines = new ArrayList<>(Strip.lines(Text.plain(heading.text()), style, Pages.LEFT));
        if (isListed(heading)) {
            lines.set(0, lines.get(0).over((canvas, top) -> arrive(heading, index, canvas, top - 12)));
        }
        flow.space(style.size() * 1.6);
        flow.keep(lines);
        flow.space(style.size() * 0.55);
    }

    private void arrive(Heading heading, int index, Canvas canvas, double top) {
        PdfOutline parent = heading.level() == 1 || section == null ? file.bookmarks() : section;
        String title = Printable.of(heading.text()).replace('\n', ' ');
        PdfOutline bookmark = new PdfOutline(parent, canvas.destination(top), title, false);
        if (heading.level() == 1) {
            section = bookmark;
        }
        IntConsumer entry = awaitingPage.remove(index);
        if (entry != null) {
            canvas.anchor(anchor(index), top);
            entry.accept(file.pages());
        }
    }

    private void addEntry(Heading heading, int index) {
        boolean major = heading.level() == 1;
        Style style = major ? Style.TOPIC : Style.CAPTION.leaded(13.5);
        double left = Pages.LEFT + (major ? 0 : INDENT);
        List<Line> lines = style.wrap(heading.text(), Pages.RIGHT - left - 2 * NUMBER_WIDTH);
        double height = lines.size() * style.leading();
        flow.space(major ? 7 : 1);
        flow.keep(new Strip(height, (canvas, top) -> {
            for (int i = 0; i < lines.size(); i++) {
                canvas.text(lines.get(i), left, top + i * style.leading() + style.baseline());
            }
            double baseline = top + height - style.leading() + style.baseline();
            leader(canvas, left + lines.get(lines.size() - 1).width(), baseline);
            canvas.link(anchor(index), left, top, Pages.RIGHT - left, height);
            Canvas later = canvas.overlay();
            awaitingPage.put(index, page -> later.flushRight(style.line(String.valueOf(page)), Pages.RIGHT, baseline));
        }));
        flow.release();
    }

    /** Set from the right, so that the dots of all entries line up. */
    private static void leader(Canvas canvas, double from, double baseline) {
        double to = Pages.RIGHT - NUMBER_WIDTH;
        int dots = (int) ((to - from - 4) / Style.SMALL.line(". ").width());
        canvas.flushRight(Style.SMALL.line(" .".repeat(Math.max(0, dots))), to, baseline);
    }

    private static boolean isListed(Heading heading) {
        return heading.level() <= 2;
    }

    private static String anchor(int index) {
        return "heading-" + index;
    }
}
