package interlab.sheets.notation;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Units of measurement are compared by their spelling and never converted. */
public final class Units {
    private static final String SYMBOL =
            "(?:[fpnumcdkhg]?(?:g|l|m|s|mol|eq|pa|pas|n|nm|j|w|wh|v|a|hz|bq|ohm|ω|iu|u|st|p|bar|cal|t)"
                    + "|%|‰|° ?[cf]|°|k|h|d|min|sec|pp[mbt]v?|psi|ksi|pcf|lbf?|lbs|kgf|ft|in|mil|oz|gal"
                    + "|btu|cfu|mpn|ntu|ph|db|rpm|koh)(?:-?[1-3])?";
    private static final Pattern FAMILIAR =
            Pattern.compile("(?!n/[ad]$)" + SYMBOL + "(?:(?: ?[/·*.-] ?| )\\(?(?:100 ?)?" + SYMBOL + "\\)?){0,3}");
    private static final Pattern RATIO = Pattern.compile("(?!n/[ad]$)[\\p{L}%]{1,8}/\\d{0,4}[\\p{L}]{1,8}[23]?");
    private static final Pattern PERCENT =
            Pattern.compile("(?i)(wt|mass|vol|mol|area)?\\.?-?%(\\(?[mwv]/[mwv]\\)?)?|percent");

    private Units() {}

    /** Whether a unit as typed is the expected one: mg/dl is mg/dL and ug is µg, but mPa is not MPa. */
    public static boolean same(String typed, String expected) {
        if (typed.equals(expected)) {
            return true;
        }
        String a = compact(typed);
        String b = compact(expected);
        if (a.equals("%")) {
            return PERCENT.matcher(b).matches();
        }
        // Capitals throughout or none at all say nothing about the prefix.
        boolean oneCase = a.equals(a.toLowerCase(Locale.ROOT)) || a.equals(a.toUpperCase(Locale.ROOT));
        boolean megaForMilli = a.startsWith("M") != b.startsWith("M") && !b.startsWith("mg");
        return a.equalsIgnoreCase(b) && (oneCase || !megaForMilli);
    }

    /** Whether text is recognizable as a unit, as opposed to a remark. */
    public static boolean isFamiliar(String text) {
        if (text.length() > 24) {
            return false;
        }
        String unit = plain(text).toLowerCase(Locale.ROOT);
        return FAMILIAR.matcher(unit).matches()
                || RATIO.matcher(unit).matches()
                || PERCENT.matcher(compact(text)).matches();
    }

    private static String compact(String unit) {
        return plain(unit).replaceAll("[ ·*]|(?<=\\p{L})\\.(?=\\p{L})", "");
    }

    private static String plain(String unit) {
        return Names.plain(Normalizer.normalize(unit.replace('º', '°'), Normalizer.Form.NFKC))
                .replace("^", "")
                .replace('μ', 'u')
                .replace('Μ', 'U');
    }
}
