package interlab.practices.c802;

import interlab.documents.Block;
import interlab.documents.Paragraph;
import interlab.documents.ScatterChart;
import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import interlab.practices.Precision;
import interlab.practices.Rounding;
import interlab.practices.Wording;
import interlab.statistics.c802.Components;
import interlab.statistics.c802.Indexes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** All materials side by side (Tables 6 and 7), and the plots from which the form is chosen (8.4.1). */
record SummaryView(Study study) {
    private static final String SINGLE = "Single-operator";
    private static final String MULTI = "Multilaboratory";

    List<Precision> outcomes() {
        Places places = study.places();
        List<Precision> outcomes = new ArrayList<>();
        for (Material material : study.materials()) {
            Indexes limits = material.components().deviations().differenceLimits();
            outcomes.add(new Precision(
                    material.name(),
                    material.cells().size(),
                    places.mean().show(material.mean()),
                    places.limit().show(limits.singleOperator()),
                    places.limit().show(limits.multilaboratory())));
        }
        return outcomes;
    }

    List<Block> blocks() {
        if (study.materials().isEmpty()) {
            return List.of(Paragraph.note("There are no results to compute precision from."));
        }
        List<Block> blocks = new ArrayList<>(List.of(variances(), deviations()));
        chart("Standard deviation", Wording.withUnit("Standard deviation", study.property()), Components::deviations)
                .ifPresent(blocks::add);
        chart("Coefficient of variation", "Coefficient of variation (%)", Components::coefficients)
                .ifPresent(blocks::add);
        blocks.add(new Offers(study).table());
        return blocks;
    }

    private Table variances() {
        Rounding variance = study.places().variance();
        return table(
                "Averages and variances",
                List.of(
                        "Laboratories",
                        "Single-operator variance",
                        "Between-laboratory component",
                        "Multilaboratory variance"),
                material -> Table.row(
                        String.valueOf(material.cells().size()),
                        variance.show(material.components().singleOperatorVariance()),
                        variance.show(material.components().anova().betweenVariance()),
                        variance.show(material.components().multilaboratoryVariance())),
                Stream.concat(
                        Stream.of(
                                "The single-operator variance is the within-laboratory component, and the multilaboratory variance is the sum of the two components. Both are those of one test result."),
                        Gap.NEGATIVE_COMPONENT.about(study.materials()).stream()));
    }

    private Table deviations() {
        Places places = study.places();
        return table(
                "Standard deviations and coefficients of variation",
                List.of(SINGLE + " 1s", MULTI + " 1s", SINGLE + " 1s%", MULTI + " 1s%"),
                material -> {
                    Indexes deviations = material.components().deviations();
                    Indexes coefficients = material.components().coefficients();
                    return Table.row(
                            places.deviation().show(deviations.singleOperator()),
                            places.deviation().show(deviations.multilaboratory()),
                            places.coefficient().show(coefficients.singleOperator()),
                            places.coefficient().show(coefficients.multilaboratory()));
                },
                Stream.concat(
                        Stream.of(
                                "1s is the standard deviation. 1s% is the coefficient of variation: 1s in percent of the average."),
                        Gap.UNBALANCED.about(study.materials()).stream()));
    }

    private Table table(
            String subject, List<String> headers, Function<Material, List<Entry>> figures, Stream<String> notes) {
        return new Table(
                study.caption(subject),
                Stream.concat(
                                Stream.of(Column.words("Material"), Column.figures("Average")),
                                headers.stream().map(Column::figures))
                        .toList(),
                study.materials().stream()
                        .map(material -> Stream.concat(
                                        Table.row(
                                                material.name(),
                                                study.places().mean().show(material.mean()))
                                                .stream(),
                                        figures.apply(material).stream())
                                .toList())
                        .toList(),
                notes.map(Text::plain).toList());
    }

    private Optional<ScatterChart> chart(String subject, String axis, Function<Components, Indexes> figures) {
        return study.levelChart()
                .with(SINGLE, material -> figures.apply(material.components()).singleOperator())
                .with(MULTI, material -> figures.apply(material.components()).multilaboratory())
                .chart(study.property(), Text.plain(subject + " against level"), axis);
    }
}
