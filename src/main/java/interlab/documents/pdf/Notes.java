package interlab.documents.pdf;

import interlab.documents.Text;
import java.util.List;

/** The small print that closes a table or a figure. Its first lines stay on the page with what they explain. */
final class Notes {
    private static final int LINES_KEPT = 6;

    private Notes() {}

    static void add(List<Text> notes, Flow flow) {
        List<Strip> lines = notes.stream()
                .filter(note -> !note.toString().isBlank())
                .flatMap(note -> Strip.lines(note, Style.SMALL, Pages.LEFT).stream())
                .toList();
        int kept = Math.min(LINES_KEPT, lines.size());
        if (kept > 0) {
            flow.keep(Strip.blank(4));
        }
        flow.keep(lines.subList(0, kept));
        flow.release();
        flow.lines(lines.subList(kept, lines.size()));
    }
}
