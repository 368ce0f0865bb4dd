package interlab.practices.d6300;

import interlab.practices.Datum;
import interlab.practices.Extent;
import interlab.practices.Judgment;
import interlab.practices.PropertyData;
import interlab.practices.Rounding;
import interlab.practices.Screening;
import interlab.practices.Screening.Standing;
import interlab.statistics.d6300.Observation;
import interlab.statistics.d6300.OutlierSequence;
import interlab.statistics.d6300.OutlierSequence.Step;
import interlab.statistics.d6300.Suspect;
import interlab.statistics.d6300.Trial;
import interlab.statistics.d6300.Trial.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The outlier tests as they ran, held against what people have decided. */
record Steps(PropertyData given, Results results, List<Step> all) {
    /** Of one test's pairs or cells (7.3.2, 7.3.4.5), and of all results (Table 2). */
    private static final double MOST_BY_ONE_TEST = 10;

    private static final double MOST_IN_ALL = 20;

    static Steps run(PropertyData given, Results results, ScaleChoice scales) {
        List<Extent> retained = given.setting().judgment().retained();
        // Retaining a cell answers the test of its pair too, but retaining a result says nothing of its cell.
        Predicate<Suspect> overruled = suspect -> retained.stream()
                .anyMatch(extent -> extent.laboratory().equals(suspect.laboratory())
                        && extent.material().equals(suspect.sample())
                        && (suspect.replicate() != 0 || extent.replicate() == 0));
        return new Steps(
                given, results, OutlierSequence.run(results.tested(), scales.within(), scales.between(), overruled));
    }

    List<Observation> dropped() {
        return all.stream().flatMap(step -> step.dropped().stream()).toList();
    }

    List<Screening.Step> described() {
        Set<Extent> counting = given.results().stream()
                .filter(Datum::usable)
                .map(Results::extent)
                .collect(Collectors.toSet());
        Set<Extent> seen = given.results().stream()
                .filter(result ->
                        given.setting().judgment().setAside().stream().noneMatch(extent -> extent.covers(result)))
                .map(Results::extent)
                .collect(Collectors.toSet());
        List<Screening.Step> described = new ArrayList<>();
        for (Step step : all) {
            Trial trial = step.trial();
            Suspect suspect = trial.suspect();
            StepWording words = new StepWording(trial);
            described.add(new Screening.Step(
                    described.size() + 1,
                    words.test(),
                    StepWording.ground(trial.stage()).key(),
                    words.subject(),
                    results.extents(suspect.laboratory(), suspect.sample(), suspect.replicate()).stream()
                            .filter(extent -> extent.replicate() == 0 || seen.contains(extent))
                            .toList(),
                    words.evidence(),
                    words.meaning(),
                    standing(step, counting)));
        }
        return described;
    }

    private Standing standing(Step step, Set<Extent> counting) {
        if (step.dropped().isEmpty()) {
            return step.trial().significant() ? Standing.OVERRULED : Standing.CLEAR;
        }
        boolean stillIn = step.dropped().stream()
                .flatMap(result -> results.extents(result).stream())
                .anyMatch(counting::contains);
        return stillIn && !given.setting().judgment().automatic() ? Standing.PROPOSED : Standing.REJECTED;
    }

    /** Excluded for a test's sake, and dropped by no step. */
    List<Datum> unsupported() {
        Set<Observation> dropped = Set.copyOf(dropped());
        Set<Extent> left = results.tested().stream()
                .filter(result -> !dropped.contains(result))
                .flatMap(result -> results.extents(result).stream())
                .collect(Collectors.toSet());
        Judgment judgment = given.setting().judgment();
        return given.results().stream()
                .filter(result -> result.excluded() && left.contains(Results.extent(result)))
                .filter(result -> judgment.rejected().stream().anyMatch(extent -> extent.covers(result)))
                .filter(result -> judgment.setAside().stream().noneMatch(extent -> extent.covers(result)))
                .toList();
    }

    /** The tests that reject over 10 %, and of which nobody has overruled a proposal. */
    List<Stage> abandoned() {
        return Stream.of(Stage.PAIRS, Stage.CELLS)
                .filter(stage -> percent(stage) > MOST_BY_ONE_TEST)
                .filter(stage -> of(stage)
                        .noneMatch(step ->
                                step.trial().significant() && step.dropped().isEmpty()))
                .toList();
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        boolean done = described().stream().noneMatch(Screening.Step::proposed);
        String rejects = done ? "rejects " : "would reject ";
        for (Stage stage : List.of(Stage.PAIRS, Stage.CELLS)) {
            if (percent(stage) > MOST_BY_ONE_TEST) {
                boolean pairs = stage == Stage.PAIRS;
                warnings.add((pairs ? "Cochran’s test " + rejects + "a result in " : "Hawkins’ test " + rejects)
                        + rejections(stage) + " of " + among(stage) + (pairs ? " pairs (" : " cells (")
                        + show(percent(stage)) + " %). Beyond 10 % the"
                        + " practice abandons the test (" + (pairs ? "7.3.2" : "7.3.4.5") + ")"
                        + (abandoned().contains(stage)
                                ? ", so a decision on which of them to retain is due."
                                : "; others that it proposed were retained.")
                        + (pairs
                                ? " The usual cause is too few reported digits, which makes many pairs tie."
                                : " Check the transformation too."));
            }
        }
        double share = 100.0 * dropped().size() / Math.max(1, results.tested().size());
        if (share > MOST_IN_ALL) {
            warnings.add(
                    "The tests together " + (done ? "reject " : "would reject ")
                            + dropped().size() + " of "
                            + results.tested().size() + " results (" + show(share)
                            + " %), which is over the practice’s limit of 20 % (Table 2). An unsuitable transformation is a common cause.");
        }
        return warnings;
    }

    private double percent(Stage stage) {
        return 100.0 * rejections(stage) / among(stage);
    }

    private long rejections(Stage stage) {
        return of(stage).filter(step -> !step.dropped().isEmpty()).count();
    }

    private int among(Stage stage) {
        return of(stage).mapToInt(step -> step.trial().among()).max().orElse(1);
    }

    private Stream<Step> of(Stage stage) {
        return all.stream().filter(step -> step.trial().stage() == stage);
    }

    private static String show(double percent) {
        return new Rounding(1).show(percent);
    }
}
