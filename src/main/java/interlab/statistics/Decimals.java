package interlab.statistics;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/**
 * The steps of decimal arithmetic that cannot be exact. Sums, products and differences of results are exact, so a
 * large common value costs no digits, no exponent overflows, and a spread of zero is exactly zero.
 *
 * <p>BigDecimal's own root, and its division to a precision, are avoided: they strip trailing zeros one at a time,
 * which takes most of the time in a large study.
 */
public final class Decimals {
    private static final int QUOTIENT_DIGITS = 34;
    private static final int QUOTIENT_BITS = 94;

    /** Shorter than a quotient, so that an exact root such as 0.25 comes out exact and rounds as the tie it is. */
    private static final MathContext ROOT = new MathContext(25, RoundingMode.HALF_EVEN);

    private static final BigDecimal HALF = new BigDecimal("0.5");

    private Decimals() {}

    /** To at least 34 significant digits. */
    public static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
        if (dividend.signum() == 0) {
            return BigDecimal.ZERO;
        }
        int scale = QUOTIENT_DIGITS - magnitude(dividend) + magnitude(divisor);
        return dividend.divide(divisor, scale, RoundingMode.HALF_EVEN);
    }

    public static BigDecimal divide(BigDecimal dividend, long divisor) {
        return divide(dividend, BigDecimal.valueOf(divisor));
    }

    /** Of at least one figure, to the digits of a quotient. */
    public static BigDecimal mean(List<BigDecimal> figures) {
        return divide(figures.stream().reduce(BigDecimal.ZERO, BigDecimal::add), figures.size());
    }

    public static BigDecimal times(BigDecimal value, long factor) {
        return value.multiply(BigDecimal.valueOf(factor));
    }

    /** To 25 significant digits: one Newton step doubles the 15 of a double. */
    public static BigDecimal root(BigDecimal square) {
        if (square.signum() == 0) {
            return BigDecimal.ZERO;
        }
        int exponent = magnitude(square) / 2;
        // From 0.1 to √10, so that 17 places fit a long.
        double root = Math.sqrt(ratio(square.scaleByPowerOfTen(-2 * exponent), BigDecimal.ONE));
        BigDecimal estimate = BigDecimal.valueOf((long) (root * 1e17), 17 - exponent);
        return estimate.add(divide(square, estimate)).multiply(HALF, ROOT);
    }

    /** Carries its digits beyond the last digit of the sum, however many come before. */
    public static BigDecimal average(BigDecimal sum, int count) {
        return sum.divide(BigDecimal.valueOf(count), sum.scale() + QUOTIENT_DIGITS, RoundingMode.HALF_EVEN);
    }

    /**
     * For a quotient without dimension, which fits a double even where its terms do not. It is divided in binary, as
     * Java 17 turns a long decimal into a double by way of its text.
     */
    public static double ratio(BigDecimal dividend, BigDecimal divisor) {
        if (dividend.signum() == 0) {
            return 0;
        }
        int scale = Math.max(dividend.scale(), divisor.scale());
        BigInteger top = dividend.setScale(scale, RoundingMode.UNNECESSARY).unscaledValue();
        BigInteger bottom = divisor.setScale(scale, RoundingMode.UNNECESSARY).unscaledValue();
        int shift = QUOTIENT_BITS - top.bitLength() + bottom.bitLength();
        BigInteger quotient = shift < 0
                ? top.divide(bottom.shiftLeft(-shift))
                : top.shiftLeft(shift).divide(bottom);
        return Math.scalb(quotient.doubleValue(), -shift);
    }

    private static int magnitude(BigDecimal value) {
        return value.precision() - value.scale();
    }
}
