package interlab.statistics.d2777;

import interlab.statistics.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A straight line by unweighted least squares, with its goodness of fit (12.1.4).
 *
 * @param determination R²; null when all y are equal, so that there is nothing to explain
 * @param residualSd on n − 2 degrees of freedom
 */
public record FittedLine(
        int points,
        BigDecimal intercept,
        BigDecimal slope,
        @Nullable BigDecimal determination,
        BigDecimal residualSd) {
    /** A line through two points fits them whatever they are. */
    private static final int FEWEST = 3;

    public record Observation(BigDecimal x, BigDecimal y) {}

    /** Null with fewer than three points, or when all have the same x. */
    public static @Nullable FittedLine of(List<Observation> points) {
        int n = points.size();
        BigDecimal xx = products(points, Observation::x, Observation::x);
        if (n < FEWEST || xx.signum() == 0) {
            return null;
        }
        BigDecimal xy = products(points, Observation::x, Observation::y);
        BigDecimal yy = products(points, Observation::y, Observation::y);
        BigDecimal slope = Decimals.divide(xy, xx);
        BigDecimal intercept = Decimals.divide(
                sum(points, Observation::y)
                        .multiply(xx)
                        .subtract(sum(points, Observation::x).multiply(xy)),
                Decimals.times(xx, n));
        BigDecimal unexplained = xx.multiply(yy).subtract(xy.pow(2));
        return new FittedLine(
                n,
                intercept,
                slope,
                yy.signum() == 0 ? null : Decimals.divide(xy.pow(2), xx.multiply(yy)),
                Decimals.root(Decimals.divide(unexplained, Decimals.times(xx, n * (n - 2L)))));
    }

    public BigDecimal at(BigDecimal x) {
        return intercept.add(slope.multiply(x));
    }

    /** nΣuv − ΣuΣv, which is exact in decimals. */
    private static BigDecimal products(
            List<Observation> points, Function<Observation, BigDecimal> u, Function<Observation, BigDecimal> v) {
        return Decimals.times(sum(points, point -> u.apply(point).multiply(v.apply(point))), points.size())
                .subtract(sum(points, u).multiply(sum(points, v)));
    }

    private static BigDecimal sum(List<Observation> points, Function<Observation, BigDecimal> term) {
        return points.stream().map(term).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
