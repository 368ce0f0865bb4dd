package interlab.documents.pdf;

import interlab.documents.Text;
import java.util.ArrayList;
import java.util.List;

/** The numbered title over a table or figure. Without text it has no number, and takes no room. */
record Caption(String number, Text text) {
    /** Hands out "Table 1", "Table 2" and so on. */
    static final class Counter {
        private final String kind;
        private int count;

        Counter(String kind) {
            this.kind = kind;
        }

        Caption next(Text text) {
            if (text.toString().isBlank()) {
                return new Caption("", text);
            }
            count++;
            return new Caption(kind + " " + count, text);
        }
    }

    List<Strip> strips() {
        return strips("");
    }

    List<Strip> continued() {
        return strips(" (continued)");
    }

    Caption part(int part, int parts) {
        return parts == 1 ? this : new Caption(number, text.then(Text.plain(", part " + part + " of " + parts)));
    }

    private List<Strip> strips(String suffix) {
        if (number.isEmpty()) {
            return List.of();
        }
        Line lead = Style.CAPTION.bold().in(Ink.ACCENT).line(number + ". ");
        List<Strip> strips =
                new ArrayList<>(Strip.lines(text.then(Text.plain(suffix)), Style.CAPTION, Pages.LEFT + lead.width()));
        strips.set(
                0,
                strips.get(0).over(Strip.text(lead, Style.CAPTION, Pages.LEFT).painter()));
        strips.add(Strip.blank(5));
        return strips;
    }
}
