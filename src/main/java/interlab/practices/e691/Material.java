package interlab.practices.e691;

import interlab.practices.MaterialData;
import interlab.practices.PropertyData;
import interlab.statistics.Bias;
import interlab.statistics.OneWayAnova;
import interlab.statistics.PrecisionIntervals;
import interlab.statistics.e691.CellStatistics;
import interlab.statistics.e691.MaterialStatistics;
import interlab.statistics.e691.PrecisionStatistics;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One material's data with its statistics.
 *
 * @param cells by laboratory, in natural order; only those that enter the statistics
 */
record Material(
        MaterialData data,
        MaterialStatistics statistics,
        Map<String, CellStatistics> cells,
        @Nullable Bias bias) {
    private static final Comparator<Material> BY_RISING_MEAN = Comparator.comparing(
                    (Material material) -> material.precision().mean() == null)
            .thenComparing(Material::level);

    /** By rising mean (16.1), with those that have none at the end. */
    static List<Material> allOf(PropertyData property) {
        return MaterialData.of(property).stream()
                .map(data -> of(data, property.referenceValues().get(data.name())))
                .sorted(BY_RISING_MEAN)
                .toList();
    }

    private static Material of(MaterialData data, @Nullable BigDecimal reference) {
        MaterialStatistics statistics = MaterialStatistics.of(data.cells());
        Map<String, CellStatistics> cells = new LinkedHashMap<>();
        statistics.cells().forEach(cell -> cells.put(cell.laboratory(), cell));
        return new Material(data, statistics, cells, reference == null ? null : Bias.of(statistics.anova(), reference));
    }

    String name() {
        return data.name();
    }

    int laboratories() {
        return cells.size();
    }

    PrecisionStatistics precision() {
        return statistics.precision();
    }

    OneWayAnova anova() {
        return statistics.anova();
    }

    /** Of r and R. */
    PrecisionIntervals intervals() {
        return PrecisionIntervals.of(anova())
                .including(precision().repeatabilitySd(), precision().reproducibilitySd())
                .times(PrecisionStatistics.LIMIT_FACTOR);
    }

    private BigDecimal level() {
        BigDecimal mean = precision().mean();
        return mean == null ? BigDecimal.ZERO : mean;
    }
}
