package interlab.practices.d6300;

import interlab.documents.Block;
import interlab.documents.Paragraph;
import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Text;
import interlab.practices.Rounding;
import interlab.statistics.Transformation;
import interlab.statistics.d6300.TwoWayAnova;
import interlab.statistics.d6300.Variance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The analysis of variance as a table (8.2.4), with its components (8.3). */
record AnovaView(Evaluation study) {
    List<Block> blocks() {
        Estimates estimates = study.estimates();
        ScaleChoice scales = study.scales();
        List<Block> blocks = new ArrayList<>();
        if (estimates.anova() != null) {
            blocks.add(table(estimates.anova(), scales.between(), scales.separate() ? " for R" : ""));
        }
        if (estimates.anovaWithin() != null) {
            blocks.add(table(estimates.anovaWithin(), scales.within(), " for r"));
        }
        estimates
                .ratios(!scales.between().equals(Transformation.NONE))
                .ifPresent(ratios -> blocks.add(Paragraph.note("To plan another study from this one: P = "
                        + ratios.interaction() + " and Q = " + ratios.laboratories()
                        + ", the interaction and laboratories components over that of the repeats.")));
        blocks.add(
                Paragraph.note(
                        "Interlab reconstructed the practice’s annexes and its last steps, from 8.3.2.5 on. They reproduce the"
                                + " printed figures of its bromine example and passed a simulation, but were not compared with its text."));
        return blocks;
    }

    private Table table(TwoWayAnova anova, Transformation scale, String purpose) {
        List<Variance> sources = List.of(anova.laboratories(), anova.interaction(), anova.repeats());
        List<String> names = List.of("Laboratories", "Laboratories × materials", "Repeats");
        List<Double> components = List.of(
                anova.laboratoriesComponent(),
                anova.interactionComponent(),
                anova.repeats().value());
        Rounding places = new Rounding(0).showing(3, sources.stream().map(source -> Estimates.finite(source.value())));
        Rounding ratio = new Rounding(3);
        Rounding factor = new Rounding(4);
        return new Table(
                study.caption("Analysis of variance" + purpose
                        + (scale.equals(Transformation.NONE) ? "" : ", on " + scale.formula())),
                Stream.concat(
                                Stream.of(Column.words("Source")),
                                Stream.of("Sum of squares", "Degrees of freedom", "Mean square", "Component")
                                        .map(Column::figures))
                        .toList(),
                IntStream.range(0, sources.size())
                        .mapToObj(i -> Table.row(
                                names.get(i),
                                places.show(sources.get(i).sumOfSquares()),
                                Integer.toString(sources.get(i).df()),
                                places.show(sources.get(i).value()),
                                places.show(components.get(i))))
                        .toList(),
                List.of(
                        Text.plain(
                                anova.ratio() == null
                                        ? "There is no interaction to compare the laboratories with, so there is no F."
                                        : "F = " + ratio.show(anova.ratio()) + " against a critical value of "
                                                + ratio.show(anova.criticalRatio()) + " at 5 %, so there is "
                                                + (anova.biasBetweenLaboratories() ? "" : "no sign of ")
                                                + "bias between laboratories."),
                        Text.plain("The components allow for missing results through α = " + factor.show(anova.alpha())
                                + ", β = " + factor.show(anova.beta()) + " and γ = " + factor.show(anova.gamma())
                                + ".")));
    }
}
