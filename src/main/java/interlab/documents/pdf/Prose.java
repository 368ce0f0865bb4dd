package interlab.documents.pdf;

import interlab.documents.Bullets;
import interlab.documents.Paragraph;
import interlab.documents.Text;
import java.util.ArrayList;
import java.util.List;

/** Paragraphs and bulleted lists. */
final class Prose {
    private static final double SPACE = 7;
    private static final double INDENT = 16;
    private static final double PADDING = 6;
    private static final int LONGEST_LEAD_IN = 3;
    private static final Style WARNING = Style.CAPTION.leaded(13);

    private Prose() {}

    /** A short paragraph that leads in to a table or chart stays on the page with it. */
    static void add(Paragraph paragraph, boolean leadsIn, Flow flow) {
        if (paragraph.text().toString().isBlank()) {
            return;
        }
        double space = paragraph.tone() == Paragraph.Tone.WARNING ? 10 : SPACE;
        flow.space(space);
        List<Strip> lines = switch (paragraph.tone()) {
            case BODY -> lines(paragraph.text(), Style.BODY, 0);
            case NOTE -> lines(paragraph.text(), Style.ASIDE, 0);
            case WARNING -> boxed(lines(paragraph.text(), WARNING, 12));
        };
        if (leadsIn && lines.size() <= LONGEST_LEAD_IN) {
            flow.keep(lines);
            flow.space(13);
        } else {
            flow.lines(lines);
            flow.space(space);
        }
    }

    static void add(Bullets bullets, Flow flow) {
        Line bullet = Style.BODY.in(Ink.ACCENT).line("•");
        for (String item : bullets.items()) {
            List<Strip> lines = new ArrayList<>(Strip.lines(Text.plain(item), Style.BODY, Pages.LEFT + INDENT));
            lines.set(
                    0,
                    lines.get(0)
                            .over(Strip.text(bullet, Style.BODY, Pages.LEFT + 4).painter()));
            flow.space(3);
            flow.lines(lines);
        }
        flow.space(SPACE);
    }

    /** A typed blank line parts paragraphs, so it is as high as the space between two of ours. */
    private static List<Strip> lines(Text text, Style style, double inset) {
        return style.wrap(text, Pages.WIDTH - 2 * inset).stream()
                .map(line -> line.isEmpty() ? Strip.blank(SPACE) : Strip.text(line, style, Pages.LEFT + inset))
                .toList();
    }

    private static List<Strip> boxed(List<Strip> lines) {
        List<Strip> boxed = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Strip line = lines.get(i);
            double above = i == 0 ? PADDING : 0;
            double height = above + line.height() + (i == lines.size() - 1 ? PADDING : 0);
            boxed.add(new Strip(height, (canvas, top) -> {
                // The bands overlap a little, or viewers show seams between them.
                canvas.box(Pages.LEFT, top, Pages.WIDTH, height + 0.5, Ink.TINT);
                canvas.box(Pages.LEFT, top, 2.5, height + 0.5, Ink.ACCENT);
                line.painter().paint(canvas, top + above);
            }));
        }
        return boxed;
    }
}
