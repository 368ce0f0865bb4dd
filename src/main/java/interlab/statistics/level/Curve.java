package interlab.statistics.level;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A {@link Shape} with its coefficients. One that the shape lacks is zero. */
public record Curve(Shape shape, double a, double b) {
    private static final int FEWEST_DIGITS = 3;
    private static final int MOST_DIGITS = 15;
    private static final double ROUNDING_ERROR = 0.005;

    public double at(double level) {
        return shape == Shape.POWER ? a * StrictMath.pow(level, b) : a + b * level;
    }

    public Curve times(double factor) {
        return new Curve(shape, a * factor, shape == Shape.POWER ? b : b * factor);
    }

    /** The significant digits that keep the printed equation within 0.5 % of this one over a range. */
    public int digits(double low, double high) {
        return IntStream.range(FEWEST_DIGITS, MOST_DIGITS)
                .filter(digits -> DoubleStream.of(low, high)
                        .allMatch(x -> Math.abs(rounded(digits).at(x) / at(x) - 1) <= ROUNDING_ERROR))
                .findFirst()
                .orElse(MOST_DIGITS);
    }

    public Curve rounded(int digits) {
        return new Curve(shape, round(a, digits).doubleValue(), round(b, digits).doubleValue());
    }

    /** "1.52 + 0.0301·x". */
    public String formula(int digits) {
        return switch (shape) {
            case CONSTANT -> show(a, digits);
            case PROPORTIONAL -> show(b, digits) + "·x";
            case LINEAR -> show(a, digits) + (b < 0 ? " − " : " + ") + show(Math.abs(b), digits) + "·x";
            case POWER -> show(a, digits) + "·x^" + (b < 0 ? "(" + show(b, digits) + ")" : show(b, digits));
        };
    }

    private static BigDecimal round(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    private static String show(double value, int digits) {
        BigDecimal rounded = round(value, digits);
        BigDecimal padded = rounded.setScale(rounded.scale() + digits - rounded.precision(), RoundingMode.UNNECESSARY);
        String plain = padded.toPlainString();
        return value == 0
                ? "0"
                : (plain.length() > MOST_DIGITS + 3 ? padded.toString() : plain).replaceFirst("^-", "−");
    }
}
