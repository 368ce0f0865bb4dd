package interlab.sheets.notation;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Evens out the ways in which the same text gets typed. */
public final class Names {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern DASHES = Pattern.compile("[\\p{Pd}−]");

    private Names() {}

    /** With plain spaces and hyphens, and full-width characters in their usual form. Superscripts are kept. */
    public static String plain(String text) {
        if (isPlain(text)) {
            return text.strip();
        }
        StringBuilder narrow = new StringBuilder(Normalizer.normalize(text, Normalizer.Form.NFC));
        for (int i = 0; i < narrow.length(); i++) {
            char c = narrow.charAt(i);
            narrow.setCharAt(i, c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c);
        }
        String visible = INVISIBLE.matcher(narrow).replaceAll("");
        return DASHES.matcher(SPACES.matcher(visible).replaceAll(" "))
                .replaceAll("-")
                .strip();
    }

    /** Equal for names that differ only in letter case or in the kind of space or dash. */
    public static String key(String name) {
        return plain(name).toLowerCase(Locale.ROOT);
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return !text.contains("  ");
    }
}
