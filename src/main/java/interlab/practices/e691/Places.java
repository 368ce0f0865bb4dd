package interlab.practices.e691;

import interlab.practices.Datum;
import interlab.practices.Rounding;
import interlab.statistics.e691.PrecisionStatistics;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rounding of each statistic, settled once for a property so that a figure reads the same in every table. */
record Places(
        Rounding mean,
        Rounding sdOfAverages,
        Rounding repeatabilitySd,
        Rounding reproducibilitySd,
        Rounding repeatabilityLimit,
        Rounding reproducibilityLimit) {
    static Places of(int decimals, List<Material> materials) {
        return new Places(
                // Widens only where results are smaller than the last place asked for, lest their mean show as zero.
                Rounding.ofMeans(decimals).showing(3, materials.stream().map(Places::largestResult)),
                Rounding.ofDeviations(decimals, column(materials, PrecisionStatistics::sdOfAverages)),
                Rounding.ofDeviations(decimals, column(materials, PrecisionStatistics::repeatabilitySd)),
                Rounding.ofDeviations(decimals, column(materials, PrecisionStatistics::reproducibilitySd)),
                Rounding.ofLimits(decimals, column(materials, PrecisionStatistics::repeatabilityLimit)),
                Rounding.ofLimits(decimals, column(materials, PrecisionStatistics::reproducibilityLimit)));
    }

    private static Stream<@Nullable BigDecimal> column(
            List<Material> materials, Function<PrecisionStatistics, @Nullable BigDecimal> figure) {
        return materials.stream().map(Material::precision).map(figure);
    }

    private static BigDecimal largestResult(Material material) {
        return material.data()
                .results()
                .filter(result -> !result.excluded())
                .map(Datum::value)
                .filter(Objects::nonNull)
                .map(BigDecimal::abs)
                .reduce(BigDecimal.ZERO, BigDecimal::max);
    }
}
