package interlab.sheets.notation;

import java.util.regex.Pattern;

/** What stands in the place of a number. */
public final class NonNumbers {
    private static final Pattern MISSING =
            Pattern.compile("'?-*|_+|n ?[./]? ?a\\.?|missing|not (tested|measured|reported|available|applicable)");
    private static final String LIMIT = "(lod|loq|lloq|lor|m?dl|m?rl|pql)";
    private static final Pattern QUALIFIED =
            Pattern.compile("n[./]? ?d\\.?|not detected|non-? ?detect(ed)?|trace|bdl|b[lq]{2}" + "|([<>≤≥] ?|below )"
                    + LIMIT + "|below detection( limit)?");
    private static final String MONTH =
            "(jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])\\p{L}{0,6}\\.?";
    private static final Pattern DATE =
            Pattern.compile("\\d{1,4}([-/.])\\d{1,2}\\1(\\d\\d?|\\d{4})([ t].*)?|\\d+:\\d\\d.*" + "|\\d\\d?[-/. ]+"
                    + MONTH + "([-/. ]+\\d+)?|" + MONTH + "[-/. ]+\\d+(, \\d+)?");
    private static final Pattern ERROR = Pattern.compile("#[\\p{L}/0_]+[!?]?|err:\\d+");

    private NonNumbers() {}

    public static boolean isMissing(String text) {
        return matches(MISSING, text);
    }

    /** A result below or above a limit that is given without a number, such as "ND". */
    public static boolean isQualified(String text) {
        return matches(QUALIFIED, text);
    }

    public static boolean isDate(String text) {
        return matches(DATE, text);
    }

    /** The error value of a formula, in any language. */
    public static boolean isError(String text) {
        return matches(ERROR, text);
    }

    /** Whether text is a result or a failed attempt at one, as opposed to a name or a remark. */
    public static boolean resemblesResult(String text) {
        long digits = text.chars().filter(Character::isDigit).count();
        return (digits > 0
                        && digits * 2
                                >= text.chars()
                                        .filter(Character::isLetterOrDigit)
                                        .count())
                || Numeral.of(text)
                        .filter(numeral -> Units.isFamiliar(numeral.suffix()))
                        .isPresent()
                || isQualified(text)
                || isError(text)
                || text.startsWith("=");
    }

    private static boolean matches(Pattern pattern, String text) {
        return text.length() <= Numeral.MAX_LENGTH
                && pattern.matcher(Names.key(text)).matches();
    }
}
