package interlab.practices.e691;

import interlab.practices.Figures;
import interlab.practices.PropertyData;
import interlab.statistics.Bias;
import interlab.statistics.e691.CellStatistics;
import interlab.statistics.e691.Consistency;
import interlab.statistics.e691.PrecisionStatistics;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The unrounded figures under the names that scripts rely on. */
final class JsonFigures {
    private JsonFigures() {}

    static Map<String, @Nullable Object> of(PropertyData property, List<Material> materials, Equations equations) {
        return new Figures()
                .with("name", property.name())
                .with("materials", materials.stream().map(JsonFigures::material).toList())
                .with("levelFits", equations.figures())
                .toMap();
    }

    private static Map<String, @Nullable Object> material(Material material) {
        PrecisionStatistics precision = material.precision();
        Figures figures = new Figures()
                .with("material", material.name())
                .with("laboratories", material.laboratories())
                .with("results", material.statistics().anova().results())
                .with("balanced", material.statistics().anova().balanced())
                .with("mean", precision.mean())
                .with("sdOfAverages", precision.sdOfAverages())
                .with("repeatabilitySd", precision.repeatabilitySd())
                .with("reproducibilitySd", precision.reproducibilitySd())
                .with("repeatabilityLimit", precision.repeatabilityLimit())
                .with("reproducibilityLimit", precision.reproducibilityLimit())
                .withIntervals("Limit", material.intervals())
                .with(
                        "cells",
                        material.cells().values().stream()
                                .map(JsonFigures::cell)
                                .toList());
        Bias bias = material.bias();
        return (bias == null ? figures : figures.with("bias", Figures.of(bias))).toMap();
    }

    private static Map<String, @Nullable Object> cell(CellStatistics cell) {
        return new Figures()
                .with("laboratory", cell.laboratory())
                .with("n", cell.n())
                .with("mean", cell.mean())
                .with("sd", cell.sd())
                .with("deviation", cell.deviation())
                .with("h", cell.h().value())
                .with("k", cell.k().value())
                .with("hCritical", cell.h().critical())
                .with("kCritical", cell.k().critical())
                .with("flags", symbols(cell, Consistency::beyond))
                .with("near", symbols(cell, Consistency::near))
                .toMap();
    }

    private static List<String> symbols(CellStatistics cell, Predicate<Consistency> holds) {
        if (!holds.test(cell.h()) && !holds.test(cell.k())) {
            return List.of();
        }
        return Arrays.stream(Indicator.values())
                .filter(indicator -> holds.test(indicator.of(cell)))
                .map(indicator -> indicator.symbol)
                .toList();
    }
}
