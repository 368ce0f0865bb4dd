package interlab.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Measures, pads and wraps text by the columns that it takes in a terminal. */
final class Monospace {
    private static final Set<Character.UnicodeScript> DOUBLE_WIDTH = Set.of(
            Character.UnicodeScript.HAN,
            Character.UnicodeScript.HANGUL,
            Character.UnicodeScript.HIRAGANA,
            Character.UnicodeScript.KATAKANA);

    private Monospace() {}

    static int width(String line) {
        return line.codePoints().map(Monospace::columns).sum();
    }

    static String alignLeft(String line, int width) {
        return line + " ".repeat(Math.max(0, width - width(line)));
    }

    static String alignRight(String line, int width) {
        return " ".repeat(Math.max(0, width - width(line))) + line;
    }

    /** Breaks at spaces only, so that a figure, a hash or an address can be copied whole. */
    static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        for (String typed : Printable.of(text).split("\n", -1)) {
            String line = "";
            for (String word : typed.split("(?<= )(?! )", -1)) {
                if (!line.isBlank() && width(line) + width(word.stripTrailing()) > width) {
                    lines.add(line.stripTrailing());
                    line = "";
                }
                line += word;
            }
            lines.add(line.stripTrailing());
        }
        return lines;
    }

    private static int columns(int c) {
        if (c < 0x300) {
            return 1;
        }
        if (Character.getType(c) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return DOUBLE_WIDTH.contains(Character.UnicodeScript.of(c)) ? 2 : 1;
    }
}
