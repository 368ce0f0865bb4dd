package interlab.causes;

import interlab.documents.Block;
import interlab.documents.Paragraph;
import interlab.documents.Table;
import interlab.documents.Text;
import interlab.practices.PropertyAnalysis;
import interlab.practices.Wording;
import java.util.List;
import java.util.stream.Stream;

/** A property's likely causes and patterns, for print. */
public final class CauseTables {
    private CauseTables() {}

    public static List<Block> of(PropertyAnalysis analysis) {
        Causes causes = new Causes(analysis);
        if (!causes.possible()) {
            return List.of(Paragraph.of("No cause can be suggested with fewer than five laboratories on a material."));
        }
        List<Cause> patterns = causes.patterns();
        List<Cause> slips = Stream.concat(
                        analysis.flags().stream().map(flag -> causes.of(flag.laboratory(), flag.material())),
                        analysis.screening().stream()
                                .flatMap(screening -> screening.steps().stream())
                                .map(causes::of))
                .flatMap(List::stream)
                .filter(cause -> !patterns.contains(cause))
                .toList();

        List<List<Table.Entry>> rows = Stream.concat(slips.stream().distinct(), patterns.stream())
                .map(cause -> Table.row(
                        cause.laboratory(),
                        cause.pattern() ? "Several" : Wording.series(cause.materials()),
                        cause.summary(),
                        cause.evidence()))
                .toList();
        return List.of(
                rows.isEmpty()
                        ? Paragraph.of("The figures suggest no slip, and no laboratory shows a pattern.")
                        : new Table(
                                Text.plain(""),
                                Stream.of("Laboratory", "Material", "Suggestion", "Evidence")
                                        .map(Table.Column::words)
                                        .toList(),
                                rows,
                                List.of(Text.plain(Causes.CAUTION))));
    }
}
