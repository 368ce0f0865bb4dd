package interlab.agreement;

import java.math.BigDecimal;
import java.util.Optional;

/** Numbers as people type them into a field or an option. */
public final class Typed {
    private static final double STEEPEST = 10;

    private Typed() {}

    /** With a decimal point or comma. Empty for anything else, and for 1,234, which can be read two ways. */
    public static Optional<Double> number(String text) {
        String plain = text.strip().replace('−', '-');
        if (!plain.matches("[-+]?(\\d{1,30}([.,]\\d{0,30})?|[.,]\\d{1,30})([eE][-+]?\\d{1,2})?")
                || plain.matches("[-+]?[1-9]\\d{0,2},\\d{3}")) {
            return Optional.empty();
        }
        return Optional.of(Double.parseDouble(plain.replace(',', '.')) + 0.0)
                .filter(number -> Math.abs(number) < 1e100);
    }

    /** The power of the level in R, which may be a fraction such as 2/3. */
    public static Optional<Double> exponent(String text) {
        String[] terms = text.split("/", 2);
        return number(terms[0])
                .flatMap(top ->
                        terms.length == 1 ? Optional.of(top) : number(terms[1]).map(bottom -> top / bottom))
                .filter(power -> Math.abs(power) <= STEEPEST);
    }

    /** With the digits that it has, and no others. */
    public static String show(double number) {
        BigDecimal bare = BigDecimal.valueOf(number).stripTrailingZeros();
        return bare.toPlainString().length() > 20 ? bare.toString() : bare.toPlainString();
    }
}
