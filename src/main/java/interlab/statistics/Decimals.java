package interlab.statistics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The steps of decimal arithmetic that cannot be exact. Sums, products and differences of results are exact, so a
 * large common value costs no digits, no exponent overflows, and a spread of zero is exactly zero.
 */
public final class Decimals {
    private static final MathContext QUOTIENT = MathContext.DECIMAL128;

    /** Shorter than a quotient, so that an exact root such as 0.25 comes out exact and rounds as the tie it is. */
    private static final MathContext ROOT = new MathContext(25, RoundingMode.HALF_EVEN);

    private Decimals() {}

    public static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
        return dividend.divide(divisor, QUOTIENT);
    }

    public static BigDecimal divide(BigDecimal dividend, long divisor) {
        return divide(dividend, BigDecimal.valueOf(divisor));
    }

    public static BigDecimal times(BigDecimal value, long factor) {
        return value.multiply(BigDecimal.valueOf(factor));
    }

    public static BigDecimal root(BigDecimal square) {
        return square.sqrt(ROOT);
    }

    /** Carries its digits beyond the last digit of the sum, however many come before. */
    public static BigDecimal average(BigDecimal sum, int count) {
        MathContext digits = new MathContext(sum.precision() + QUOTIENT.getPrecision(), RoundingMode.HALF_EVEN);
        return sum.divide(BigDecimal.valueOf(count), digits);
    }

    /** For a quotient without dimension, which fits a double even where its terms do not. */
    public static double ratio(BigDecimal dividend, BigDecimal divisor) {
        return divide(dividend, divisor).doubleValue();
    }
}
