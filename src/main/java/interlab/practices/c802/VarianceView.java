package interlab.practices.c802;

import interlab.documents.BarChart;
import interlab.documents.BarChart.Bar;
import interlab.documents.Block;
import interlab.documents.Mark;
import interlab.documents.Origin;
import interlab.documents.Paragraph;
import interlab.documents.Table;
import interlab.documents.Table.Entry;
import interlab.practices.Rounding;
import interlab.practices.Wording;
import interlab.statistics.c802.VarianceTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The laboratories' variances with the two tests, as a table and as charts (8.2.2). */
record VarianceView(Study study) {
    List<Block> blocks() {
        List<BarChart.Group> byMaterial = new ArrayList<>();
        for (Material material : study.materials()) {
            Map<String, Double> shares =
                    VarianceTest.shares(List.copyOf(material.cells().values()));
            byMaterial.add(new BarChart.Group(
                    material.name(),
                    study.laboratories().stream()
                            .map(laboratory -> bar(laboratory, material, shares.get(laboratory)))
                            .toList()));
        }
        return List.of(
                Paragraph.of(
                        "The analysis assumes that all laboratories have the same variance on a material. Cochran’s ratio is the largest variance over the sum of all. If that passes, Hartley’s ratio, the largest over the smallest, looks for a variance that is too small. Both are judged at 5 %."),
                table(),
                new BarChart(
                        study.caption("Variance by laboratory, against Cochran’s critical value"),
                        "Material",
                        "Share of the sum of variances",
                        false,
                        byMaterial));
    }

    /** Shares put materials of any level on one scale, and Cochran's critical value with them. */
    private static Bar bar(String laboratory, Material material, @Nullable Double share) {
        return new Bar(
                laboratory,
                share,
                share == null ? null : material.cochran().critical(),
                material.cochran().singlesOut(laboratory) ? Mark.FLAGGED : material.exclusionMark(laboratory),
                new Origin(laboratory, material.name()));
    }

    private Table table() {
        Rounding variance = study.places().variance();
        List<String> notes = new ArrayList<>();
        if (study.materials().stream().anyMatch(material -> unjudged(material.hartley()))) {
            notes.add(
                    "A ratio in parentheses is not judged: Hartley’s test needs 3 or more replicates, and no variance that is too large.");
        }
        Wording.about(
                        study.materials().stream()
                                .filter(material -> material.hartley().significant())
                                .map(Material::name),
                        "the marked variance is too small, by Hartley’s ratio")
                .ifPresent(notes::add);
        return study.grid(
                "Variance within each laboratory",
                (laboratory, material) -> material.entry(
                        laboratory, variance.show(material.variance(laboratory)), material.varianceMark(laboratory)),
                List.of(
                        study.across(
                                "Pooled",
                                material -> Entry.of(
                                        variance.show(material.components().singleOperatorVariance()))),
                        study.across(
                                "Cochran’s ratio", material -> ratio(material, material.cochran(), Places.COCHRAN)),
                        study.across(
                                "Cochran’s critical value",
                                material -> Entry.of(
                                        Places.COCHRAN.show(material.cochran().critical()))),
                        study.across(
                                "Hartley’s ratio", material -> ratio(material, material.hartley(), Places.HARTLEY)),
                        study.across(
                                "Hartley’s critical value",
                                material -> Entry.of(
                                        Places.HARTLEY.show(material.hartley().critical())))),
                notes);
    }

    private static Entry ratio(Material material, VarianceTest test, Rounding places) {
        String text = places.show(test.statistic());
        String laboratory = test.laboratory();
        if (laboratory == null) {
            return Entry.of(text);
        }
        return material.entry(
                laboratory, unjudged(test) ? "(" + text + ")" : text, test.significant() ? Mark.FLAGGED : Mark.NONE);
    }

    private static boolean unjudged(VarianceTest test) {
        return test.statistic() != null && !test.judged();
    }
}
