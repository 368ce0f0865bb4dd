package interlab.documents;

import java.text.Normalizer;

/** Makes typed or pasted text fit to print: it keeps its lines and indents, and cannot steer a terminal. */
public final class Printable {
    /** Stands for a character that cannot be shown. */
    public static final char MISSING = '\uFFFD';

    private static final int TAB_STOP = 4;

    private Printable() {}

    /** The text with a line feed for each kind of line break, spaces for tabs, and no other control character. */
    public static String of(String text) {
        if (text.chars().allMatch(c -> c >= ' ' && c <= '~')) {
            return text;
        }
        String composed = Normalizer.normalize(text.replace("\r\n", "\n"), Normalizer.Form.NFC);
        StringBuilder printable = new StringBuilder();
        composed.codePoints().forEach(c -> append(printable, c));
        return printable.toString();
    }

    private static void append(StringBuilder printable, int c) {
        int type = Character.getType(c);
        if (breaksLine(c)) {
            printable.append('\n');
        } else if (c == '\t') {
            int column = printable.length() - printable.lastIndexOf("\n") - 1;
            printable.append(" ".repeat(TAB_STOP - column % TAB_STOP));
        } else if (type == Character.CONTROL || type == Character.SURROGATE) {
            printable.append(MISSING);
        } else if (!hasNoShape(c)) {
            printable.appendCodePoint(c);
        }
    }

    private static boolean breaksLine(int c) {
        return (c >= '\n' && c <= '\r') || c == 0x85 || c == 0x2028 || c == 0x2029;
    }

    /** Soft hyphens, joiners, direction marks and variation selectors were invisible to the author too. */
    private static boolean hasNoShape(int c) {
        return Character.getType(c) == Character.FORMAT || (c >= 0xFE00 && c <= 0xFE0F);
    }
}
