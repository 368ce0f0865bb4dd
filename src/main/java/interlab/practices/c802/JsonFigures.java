package interlab.practices.c802;

import interlab.practices.Figures;
import interlab.practices.TestResults;
import interlab.statistics.Bias;
import interlab.statistics.Cell;
import interlab.statistics.c802.Components;
import interlab.statistics.c802.Indexes;
import interlab.statistics.c802.VarianceTest;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The unrounded figures under the names that scripts rely on. */
final class JsonFigures {
    private JsonFigures() {}

    static Map<String, @Nullable Object> of(Study study, Statement statement) {
        MissingData missing = study.missing();
        return new Figures()
                .with("name", study.property().name())
                .with("replicates", missing.replicates())
                .with("determinations", new TestResults(study.property()).size())
                .with("expectedResults", missing.expected())
                .with("missingResults", missing.missing())
                .with("retestsDue", !missing.tolerable())
                .with(
                        "materials",
                        study.materials().stream().map(JsonFigures::material).toList())
                .with(
                        "reversals",
                        Reversal.in(study).stream().map(JsonFigures::reversal).toList())
                .with("form", statement.key())
                .with(
                        "indexes",
                        statement.bands().stream()
                                .map(band -> band(band, study))
                                .toList())
                .toMap();
    }

    private static Map<String, @Nullable Object> material(Material material) {
        Components components = material.components();
        Figures figures = new Figures()
                .with("material", material.name())
                .with("laboratories", material.cells().size())
                .with(
                        "results",
                        material.cells().values().stream().mapToInt(Cell::n).sum())
                .with("mean", material.mean())
                .with("withinVariance", components.singleOperatorVariance())
                .with("varianceOfAverages", components.anova().varianceOfAverages())
                .with("betweenComponent", components.anova().betweenVariance());
        both(figures, "Sd", components.deviations());
        both(figures, "Limit", components.deviations().differenceLimits());
        both(figures, "CvPercent", components.coefficients());
        figures.withIntervals("Limit", Intervals.of(material).times(Indexes.TWO_ROOT_TWO));
        figures.with("cochran", test(material.cochran()))
                .with("hartley", test(material.hartley()))
                .with(
                        "cells",
                        material.cells().values().stream()
                                .map(JsonFigures::cell)
                                .toList());
        Bias bias = material.bias();
        if (bias != null) {
            figures.with("bias", Figures.of(bias));
        }
        return figures.toMap();
    }

    private static void both(Figures figures, String suffix, Indexes indexes) {
        figures.with("repeatability" + suffix, indexes.singleOperator())
                .with("reproducibility" + suffix, indexes.multilaboratory());
    }

    private static Map<String, @Nullable Object> test(VarianceTest test) {
        return new Figures()
                .with("statistic", test.statistic())
                .with("critical", test.critical())
                .with("laboratory", test.laboratory())
                .with("significant", test.significant())
                .with("judged", test.judged())
                .toMap();
    }

    private static Map<String, @Nullable Object> cell(Cell cell) {
        return new Figures()
                .with("laboratory", cell.laboratory())
                .with("n", cell.n())
                .with("mean", cell.mean())
                .with("sd", cell.standardDeviation())
                .with("variance", Components.variance(cell))
                .toMap();
    }

    private static Map<String, @Nullable Object> reversal(Reversal reversal) {
        return new Figures()
                .with("laboratory", reversal.laboratory())
                .with("lower", reversal.lower())
                .with("higher", reversal.higher())
                .toMap();
    }

    private static Map<String, @Nullable Object> band(Band band, Study study) {
        Figures figures = new Figures()
                .with("group", band.title(study))
                .with("form", band.form().key)
                .with("from", band.from())
                .with("below", band.below());
        boolean relative = band.form().relative();
        both(figures, relative ? "CvPercent" : "Sd", band.indexes());
        both(figures, relative ? "LimitPercent" : "Limit", band.indexes().differenceLimits());
        figures.withIntervals(
                relative ? "LimitPercent" : "Limit", Intervals.of(band).times(Indexes.TWO_ROOT_TWO));
        return figures.toMap();
    }
}
