package interlab.statistics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** A 95 % limit on the difference between two results as a function of their level: coefficient · f(x). */
public record Limit(double coefficient, Transformation scale) {
    private static final int DIGITS = 4;

    /** C · level^P. */
    public static Limit power(double coefficient, double exponent) {
        return new Limit(coefficient, Transformation.power(exponent, 0));
    }

    /** Negative or not finite where the level is outside the scale's domain. */
    public double at(double level) {
        return coefficient * scale.shape(level);
    }

    /** "0.1483·x^(2/3)", with the coefficient to four significant digits. */
    public String formula(String level) {
        BigDecimal rounded = BigDecimal.valueOf(coefficient).round(new MathContext(DIGITS, RoundingMode.HALF_EVEN));
        String figure = rounded.signum() == 0
                ? "0"
                : rounded.setScale(rounded.scale() + DIGITS - rounded.precision(), RoundingMode.UNNECESSARY)
                        .toPlainString();
        String shape = scale.shapeFormula(level);
        return shape.isEmpty() ? figure : figure + "·" + shape;
    }
}
