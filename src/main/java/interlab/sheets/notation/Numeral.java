package interlab.sheets.notation;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as written, read both ways. "1,5" has only a comma reading, "12" the same in both, and "1,234" two.
 *
 * @param bound whether a sign such as &lt; stands before it
 * @param withPoint its value if the decimal mark is a point; null if it cannot be one
 * @param withComma likewise for a comma
 * @param suffix whatever follows the number
 */
public record Numeral(
        boolean bound,
        @Nullable BigDecimal withPoint,
        @Nullable BigDecimal withComma,
        String suffix) {
    public static final int MAX_LENGTH = 120;

    private static final Pattern PARTS = Pattern.compile("'?(?<bound>[<>≤≥]=? ?)?(?<sign>[-+]?) ?"
            + "(?<digits>[.,]?\\d(?:[\\d.,]|[ '’](?=\\d{3}))*+)"
            + "(?: ?[eE](?<exponent>[-+]?\\d{1,9})"
            + "| ?[x×*·] ?10(?:\\^(?<power>[-+]?\\d{1,9})|(?<raised>⁻?[⁰¹²³⁴-⁹]{1,9})))?"
            + " ?(?<suffix>.*)");
    /** Thousands come in threes, or in India's twos and a three. */
    private static final Pattern POINT = Pattern.compile(
            "(?:\\d*|[1-9]\\d{0,2}([ '’,])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:,\\d\\d)+,\\d{3})(?:\\.\\d*)?");

    private static final Pattern COMMA =
            Pattern.compile("(?:\\d*|[1-9]\\d{0,2}([ '’.])\\d{3}(?:\\1\\d{3})*)(?:,\\d*)?");
    private static final Pattern GROUPING = Pattern.compile("[^\\d.]");

    /** Empty unless the text starts with a well-formed number. */
    public static Optional<Numeral> of(String text) {
        if (text.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        Numeral simple = simple(text);
        if (simple != null) {
            return Optional.of(simple);
        }
        Matcher parts = PARTS.matcher(Names.plain(text));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String digits = parts.group("digits");
        String exponent = exponent(parts);
        BigDecimal point = POINT.matcher(digits).matches() ? value(parts, digits, exponent) : null;
        BigDecimal comma = COMMA.matcher(digits).matches()
                ? value(parts, digits.replace(".", "").replace(',', '.'), exponent)
                : null;
        if (point != null && comma != null && !exponent.isEmpty()) {
            // Nobody groups thousands before an exponent.
            point = digits.contains(",") ? null : point;
            comma = digits.contains(".") ? null : comma;
        }
        return point == null && comma == null
                ? Optional.empty()
                : Optional.of(new Numeral(parts.group("bound") != null, point, comma, parts.group("suffix")));
    }

    /** Whether its value depends on the decimal mark. */
    public boolean isAmbiguous() {
        return withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0;
    }

    /** Nearly every number is bare digits with at most one mark, and a million of them should not take long. */
    private static @Nullable Numeral simple(String text) {
        int mark = -1;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c == '.' || c == ',') && mark < 0 && i > 0) {
                mark = i;
            } else if (c < '0' || c > '9') {
                return null;
            }
        }
        if (text.isEmpty()) {
            return null;
        }
        BigDecimal decimal = new BigDecimal(text.replace(',', '.'));
        if (mark < 0) {
            return new Numeral(false, decimal, decimal, "");
        }
        boolean mayGroup = text.length() - mark == 4 && mark <= 3 && text.charAt(0) != '0';
        BigDecimal grouped = mayGroup ? decimal.movePointRight(3) : null;
        return text.charAt(mark) == '.'
                ? new Numeral(false, decimal, grouped, "")
                : new Numeral(false, grouped, decimal, "");
    }

    private static String exponent(Matcher parts) {
        String raised = parts.group("raised");
        if (raised != null) {
            StringBuilder exponent = new StringBuilder("E");
            raised.chars().forEach(c -> exponent.append("-0123456789".charAt("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(c))));
            return exponent.toString();
        }
        String exponent = parts.group("exponent") == null ? parts.group("power") : parts.group("exponent");
        return exponent == null ? "" : "E" + exponent;
    }

    private static BigDecimal value(Matcher parts, String digits, String exponent) {
        return new BigDecimal(parts.group("sign") + GROUPING.matcher(digits).replaceAll("") + exponent);
    }
}
