package interlab.statistics;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A material's average against its accepted reference value. E691 (3.2.4.3) allows the estimate and gives no formula.
 *
 * <pre>
 * bias = mean − reference           percent = 100·bias / |reference|
 * u² = p/(p − 1) · Σ(nᵢdᵢ/N)²       interval = bias ± t·u,  t two-sided 5 % on p − 1 degrees of freedom
 * </pre>
 *
 * The laboratory is the independent unit, so u comes from the cell averages. With equal nᵢ it is s_x̄/√p.
 *
 * @param percent null when the reference value is zero
 * @param interval null with one laboratory or equal cell averages, where the data show no uncertainty
 */
public record Bias(
        BigDecimal reference,
        BigDecimal mean,
        BigDecimal value,
        @Nullable BigDecimal percent,
        @Nullable Interval interval) {
    private static final double LEVEL = 0.05;

    public record Interval(BigDecimal low, BigDecimal high) {
        public boolean excludesZero() {
            return low.signum() > 0 || high.signum() < 0;
        }
    }

    /** Null for a material without results. */
    public static @Nullable Bias of(OneWayAnova material, BigDecimal reference) {
        BigDecimal mean = material.mean();
        if (mean == null) {
            return null;
        }
        BigDecimal bias = mean.subtract(reference);
        BigDecimal percent =
                reference.signum() == 0 ? null : Decimals.divide(Decimals.times(bias, 100), reference.abs());
        return new Bias(reference, mean, bias, percent, interval(material, bias));
    }

    private static @Nullable Interval interval(OneWayAnova material, BigDecimal bias) {
        BigDecimal squares = IntStream.range(0, material.laboratories())
                .mapToObj(i -> Decimals.times(
                                material.deviations().get(i),
                                material.cells().get(i).n())
                        .pow(2))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        if (squares.signum() == 0) {
            return null;
        }
        int p = material.laboratories();
        BigDecimal uncertainty =
                Decimals.divide(Decimals.root(Decimals.divide(Decimals.times(squares, p), p - 1L)), material.results());
        BigDecimal halfWidth = uncertainty.multiply(BigDecimal.valueOf(Quantiles.twoSidedT(LEVEL, p - 1)));
        return new Interval(bias.subtract(halfWidth), bias.add(halfWidth));
    }
}
