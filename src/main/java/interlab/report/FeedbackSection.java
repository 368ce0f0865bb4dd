package interlab.report;

import interlab.analysis.Proposal;
import interlab.analysis.StudyAnalysis;
import interlab.design.Material;
import interlab.design.Property;
import interlab.design.ReferenceValues;
import interlab.documents.BarChart;
import interlab.documents.Block;
import interlab.documents.Mark;
import interlab.documents.Origin;
import interlab.documents.Table;
import interlab.documents.Text;
import interlab.practices.Datum;
import interlab.practices.Position;
import interlab.practices.Precision;
import interlab.practices.Rounding;
import interlab.practices.Traits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A laboratory's feedback on one property.
 *
 * @param noun for its figure on a material: "result" or "average"
 */
record FeedbackSection(StudyAnalysis analysis, Property property, String code, String noun, List<Position> positions) {
    List<Block> blocks() {
        return List.of(position(), results(), chart());
    }

    private Table position() {
        Rounding places = new Rounding(property.decimals() + 1);
        ReferenceValues references = analysis.references(property);
        boolean spiked =
                analysis.study().traits().paired() && !references.values().isEmpty();
        List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.words("Material")));
        Stream.of("Your " + noun, "All laboratories", "Score", "Rank")
                .map(Table.Column::figures)
                .forEach(columns::add);
        if (spiked) {
            Stream.of("True value", "Your recovery, %")
                    .map(Table.Column::figures)
                    .forEach(columns::add);
        }
        List<List<Table.Entry>> rows = new ArrayList<>();
        for (Position each : positions) {
            Material material = material(each);
            List<Table.Entry> row = new ArrayList<>(Table.row(
                    each.material() + ", " + material.name(),
                    places.show(each.average()),
                    places.show(each.overall()),
                    material.background() ? Rounding.MISSING : Rounding.CONSISTENCY.show(each.score()),
                    each.rank() == 0 || material.background()
                            ? Rounding.MISSING
                            : each.rank() + " of " + each.among()));
            if (spiked) {
                BigDecimal trueValue = references.values().get(material.id());
                row.addAll(Table.row(
                        trueValue == null ? Rounding.MISSING : trueValue.toPlainString(),
                        new Rounding(1).show(recovery(each, trueValue))));
            }
            rows.add(row);
        }
        List<String> notes = new ArrayList<>(exclusions());
        if (spiked) {
            notes.add(
                    "Your recovery is your result, less your own result on the matrix’s background, in percent of the true value.");
        }
        return new Table(
                Text.plain("Your position"),
                columns,
                rows,
                notes.stream().map(Text::plain).toList());
    }

    private @Nullable BigDecimal recovery(Position position, @Nullable BigDecimal trueValue) {

        BigDecimal background = positions.stream()
                .filter(other -> material(other).background()
                        && material(other).matrix().equals(material(position).matrix()))
                .flatMap(other -> Stream.ofNullable(other.average()))
                .findFirst()
                .orElse(BigDecimal.ZERO);
        return position.recovery(trueValue, background);
    }

    /** The ground alone, since a decision's reason may speak of other laboratories. */
    private List<String> exclusions() {
        return analysis.inForce().stream()
                .filter(Proposal::excludes)
                .filter(decision ->
                        positions.stream().anyMatch(each -> decision.covers(property, code, each.material())))
                .map(decision ->
                        "Results marked as excluded are left out of “All laboratories”, which can make your score large. Ground: "
                                + decision.groundIn(analysis.study().practice()) + ".")
                .distinct()
                .toList();
    }

    private BarChart chart() {
        return new BarChart(
                Text.plain("Your scores, " + property.name()),
                "Material",
                "Score",
                true,
                positions.stream()
                        .filter(each -> !material(each).background())
                        .map(each -> new BarChart.Group(
                                each.material(),
                                List.of(new BarChart.Bar(
                                        "", each.score(), null, Mark.NONE, new Origin("", each.material())))))
                        .toList());
    }

    private Table results() {
        Traits traits = analysis.study().traits();
        boolean averaged = analysis.design().replication().determinations() > 1;
        Map<String, Precision> limits = analysis.of(property).precision().stream()
                .collect(Collectors.toMap(Precision::material, each -> each, (first, second) -> first));
        List<List<Table.Entry>> rows = new ArrayList<>();
        for (Position each : positions) {
            Precision precision =
                    limits.getOrDefault(each.material(), new Precision("", 0, "", Rounding.MISSING, Rounding.MISSING));
            List<Table.Entry> row = new ArrayList<>(Table.row(each.material(), shown(each.own())));
            if (averaged) {
                row.add(Table.Entry.of(shown(each.testResults())));
            }
            row.addAll(Table.row(precision.repeatabilityLimit(), precision.reproducibilityLimit()));
            rows.add(row);
        }
        return new Table(
                Text.plain("Your results, and the precision found on each material"),
                Stream.concat(
                                (averaged
                                                ? Stream.of("Material", "Your determinations", "Your test results")
                                                : Stream.of("Material", "Your results"))
                                        .map(Table.Column::words),
                                Stream.of(traits.within(), traits.between()).map(Table.Column::figures))
                        .toList(),
                rows,
                List.of());
    }

    private Material material(Position position) {
        return analysis.design().lettered(position.material()).orElseThrow();
    }

    private static String shown(List<Datum> results) {
        return results.stream()
                .map(result -> result.text()
                        + (result.correctedFrom() == null ? "" : " (corrected from " + result.correctedFrom() + ")")
                        + (result.excluded() ? " (excluded)" : ""))
                .collect(Collectors.joining("; "));
    }
}
