package interlab.sheets.notation;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;

/** Evens out the ways in which the same text gets typed. */
public final class Names {
    /** Ties for bare names that differ only in letter case. */
    public static final Comparator<String> ORDER = String.CASE_INSENSITIVE_ORDER;

    /** The same for properties, except that in a short symbol case matters: Co is not CO. */
    public static final Comparator<String> PROPERTY_ORDER = Comparator.comparingInt(String::length)
            .thenComparing((a, b) -> a.length() <= 3 ? a.compareTo(b) : a.compareToIgnoreCase(b));

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern DASHES = Pattern.compile("[\\p{Pd}−]");

    private static final Pattern ADDED = Pattern.compile("^(\\d+)\\.0$|\\.$");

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

    /** The plain name without what gets added to it: the point of "Inc." and the ".0" that a script gives to 12. */
    public static String bare(String name) {
        String plain = plain(name);
        return plain.endsWith(".") || plain.endsWith(".0")
                ? ADDED.matcher(plain).replaceFirst("$1")
                : plain;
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
