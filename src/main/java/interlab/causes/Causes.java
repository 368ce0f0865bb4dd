package interlab.causes;

import interlab.causes.Cause.Kind;
import interlab.documents.Table;
import interlab.practices.Extent;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import interlab.practices.Scope;
import interlab.practices.Screening;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The likely causes in one property's results. Each laboratory is looked at only when asked for, and then once. */
public final class Causes {
    public static final String CAUTION =
            "These are suggestions from the figures alone. Only the laboratory’s records can confirm one.";

    private final PropertyData data;
    private final Layout layout;
    private final Trends trends;
    private final Interchanges interchanges;
    private final Map<String, List<Cause>> patterns = new HashMap<>();

    public Causes(PropertyAnalysis analysis) {
        data = analysis.data();
        layout = new Layout(
                data,
                analysis.screening().stream()
                        .flatMap(screening -> screening.steps().stream())
                        .filter(step -> step.standing() == Screening.Standing.REJECTED)
                        .flatMap(step -> step.extents().stream())
                        .toList());
        trends = new Trends(layout);
        interchanges = new Interchanges(layout);
    }

    /** For a flagged cell: a slip in it, if one is found, and then its laboratory's patterns. */
    public List<Cause> of(String laboratory, String material) {
        List<Cause> around = around(laboratory, material);
        return Stream.concat(slip(laboratory, material, around).stream(), around.stream())
                .toList();
    }

    /** The laboratory's patterns, less those that are about other cells only. */
    public List<Cause> around(String laboratory, String material) {
        return patterns(laboratory).stream()
                .filter(cause -> cause.pattern() || cause.materials().contains(material))
                .toList();
    }

    /** For a significant step, which is about a cell, a laboratory or a material. */
    public List<Cause> of(Screening.Step step) {
        if (step.standing() == Screening.Standing.CLEAR || step.extents().isEmpty()) {
            return List.of();
        }
        Extent extent = step.extents().get(0);
        return switch (extent.scope()) {
            case RESULT, CELL -> of(extent.laboratory(), extent.material());
            case LABORATORY -> patterns(extent.laboratory());
            case MATERIAL ->
                layout.cells(extent.material()).keySet().stream()
                        .flatMap(laboratory -> of(laboratory, extent.material()).stream())
                        .filter(cause -> !cause.pattern())
                        .toList();
        };
    }

    /** Beside a step. One about a whole material has to say whose results are meant. */
    public String summary(Screening.Step step) {
        List<Cause> causes = of(step);
        return causes.isEmpty() || step.extents().get(0).scope() != Scope.MATERIAL
                ? Cause.summaries(causes)
                : causes.stream()
                        .map(cause -> cause.summary() + " (laboratory " + cause.laboratory() + ").")
                        .collect(Collectors.joining(" "));
    }

    /** Of every laboratory, flagged or not, in the order of their codes. */
    public List<Cause> patterns() {
        return layout.laboratories().stream()
                .flatMap(laboratory -> patterns(laboratory).stream())
                .toList();
    }

    public List<Cause> patterns(String laboratory) {
        return patterns.computeIfAbsent(laboratory, this::findPatterns);
    }

    /** Whether any material has enough laboratories for a suggestion. */
    public boolean possible() {
        return !layout.materials().isEmpty();
    }

    public Table profile(String laboratory) {
        return Profile.table(data, laboratory, layout.of(laboratory));
    }

    private List<Cause> findPatterns(String laboratory) {
        List<Peers> cells = layout.of(laboratory);
        // Another unit shifts level, scatter and digits alike, so it is the only thing to say.
        Optional<Cause> unit = UnitFactor.of(cells);
        if (unit.isPresent()) {
            return List.of(unit.get());
        }
        SpreadPatterns spread = new SpreadPatterns(layout, laboratory);
        return Stream.concat(
                        interchanges.of(laboratory).stream(),
                        Stream.of(
                                        Leaning.of(layout, laboratory).or(() -> trends.of(laboratory)),
                                        spread.identical().or(spread::tooGood).or(spread::scatter),
                                        new RoundingPattern(cells, layout.patternChance()).find())
                                .flatMap(Optional::stream))
                .toList();
    }

    /** From the explanation that coincidence gives least often to the one that it gives most. */
    private Optional<Cause> slip(String laboratory, String material, List<Cause> around) {
        Set<Kind> known = around.stream().map(Cause::kind).collect(Collectors.toSet());
        Peers peers = layout.of(laboratory).stream()
                .filter(each -> each.cell().material().equals(material))
                .findFirst()
                .orElse(null);
        if (peers == null || known.contains(Kind.UNIT_FACTOR) || known.contains(Kind.INTERCHANGED)) {
            return Optional.empty();
        }
        List<Suspect> suspects = peers.suspects();
        // What a pattern explains needs no story about digits or labels.
        boolean biased = known.contains(Kind.HIGH_OR_LOW) || known.contains(Kind.SIGN_CHANGE);
        List<Suspect> strays = suspects.stream()
                .filter(suspect -> suspect.chance() < layout.strayChance())
                .filter(suspect -> !(suspect.whole() ? biased : known.contains(Kind.SCATTER)))
                .toList();
        return first(strays.stream().filter(suspect -> !suspect.whole()).toList(), interchanges::of)
                .or(() -> first(suspects, Slips::decimalPoint))
                .or(() -> first(strays, Slips::digits))
                .or(() -> first(strays, Slips::stray))
                .or(() -> Slips.identical(peers).filter(cause -> !known.contains(cause.kind())));
    }

    private static Optional<Cause> first(List<Suspect> suspects, Function<Suspect, Optional<Cause>> explanation) {
        return suspects.stream().map(explanation).flatMap(Optional::stream).findFirst();
    }
}
