package interlab.practices.c802;

import interlab.documents.Block;
import interlab.documents.Mark;
import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import interlab.practices.ResultColumns;
import interlab.practices.Rounding;
import interlab.practices.TestResults;
import interlab.statistics.OneWayAnova;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One material's between and within table (8.2, Table 3), after its determinations if those are averaged. */
record Worksheet(Study study, Material material) {
    List<Block> blocks() {
        TestResults results = new TestResults(study.property());
        return results.averaged()
                ? List.of(results.table(material.reported()), analysis(List.of()))
                : List.of(analysis(new ResultColumns(material.reported()).notes()));
    }

    private Table analysis(List<Text> remarks) {
        ResultColumns results = new ResultColumns(material.testResults());
        Places places = study.places();
        List<List<Entry>> rows = new ArrayList<>();
        material.testResults()
                .byLaboratory()
                .forEach((laboratory, cell) -> rows.add(Stream.of(
                                Table.row(laboratory),
                                results.entries(cell),
                                List.of(
                                        material.entry(
                                                laboratory, places.mean().show(material.mean(laboratory)), Mark.NONE),
                                        material.entry(
                                                laboratory,
                                                places.variance().show(material.variance(laboratory)),
                                                material.cells().containsKey(laboratory)
                                                        ? material.varianceMark(laboratory)
                                                        : Mark.NONE)))
                        .flatMap(List::stream)
                        .toList()));
        return new Table(
                study.caption("Between and within analysis of material " + material.name()),
                Stream.of(
                                List.of(Column.words("Laboratory")),
                                results.columns(),
                                List.of(Column.figures("Average"), Column.figures("Variance")))
                        .flatMap(List::stream)
                        .toList(),
                rows,
                Stream.concat(footing(), remarks.stream()).toList());
    }

    private Stream<Text> footing() {
        if (material.reported().excluded()) {
            return Stream.of(Text.plain("The material has no statistics, because all its results are excluded."));
        }
        OneWayAnova anova = material.components().anova();
        Rounding variance = study.places().variance();
        return Stream.concat(
                Stream.of(Text.notation("p = " + anova.laboratories() + ";  average = "
                        + study.places().mean().show(anova.mean())
                        + ";  pooled s² = " + variance.show(anova.withinVariance())
                        + ";  s_{x̄}² = " + variance.show(anova.varianceOfAverages())
                        + ";  s_{L}² = " + variance.show(anova.betweenVariance()))),
                Stream.of(Gap.values())
                        .filter(gap -> gap.in(material))
                        .map(gap -> Text.plain("Note: " + gap.reason + ".")));
    }
}
