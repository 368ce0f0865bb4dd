package interlab.statistics.e691;

import interlab.statistics.Decimals;
import interlab.statistics.OneWayAnova;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One material's average, standard deviations (15.5, 15.6) and 95 % limits (21.1).
 *
 * <pre>s_R² = s_L² + s_r²      r = 2.8 s_r      R = 2.8 s_R</pre>
 *
 * s_L² is never negative, so s_R is never under s_r (15.6.2). A figure is null when {@link OneWayAnova} lacks a
 * variance that it needs.
 */
public record PrecisionStatistics(
        @Nullable BigDecimal mean,
        @Nullable BigDecimal sdOfAverages,
        @Nullable BigDecimal repeatabilitySd,
        @Nullable BigDecimal reproducibilitySd) {
    public static final BigDecimal LIMIT_FACTOR = new BigDecimal("2.8");

    public static PrecisionStatistics of(OneWayAnova material) {
        BigDecimal within = material.withinVariance();
        BigDecimal between = material.betweenVariance();
        return new PrecisionStatistics(
                material.mean(),
                root(material.varianceOfAverages()),
                root(within),
                within == null || between == null ? null : root(within.add(between)));
    }

    public @Nullable BigDecimal repeatabilityLimit() {
        return repeatabilitySd == null ? null : LIMIT_FACTOR.multiply(repeatabilitySd);
    }

    public @Nullable BigDecimal reproducibilityLimit() {
        return reproducibilitySd == null ? null : LIMIT_FACTOR.multiply(reproducibilitySd);
    }

    private static @Nullable BigDecimal root(@Nullable BigDecimal variance) {
        return variance == null ? null : Decimals.root(variance);
    }
}
