package interlab.statistics.d6300;

import interlab.statistics.Transformation;
import interlab.statistics.d6300.Trial.Stage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The outlier tests in their order: pairs, cells, samples, laboratories. Each repeats until it finds nothing. The
 * tests of repeats work on the scale of r, and the others on that of R.
 */
public final class OutlierSequence {
    /** Nothing is dropped when the trial is not significant, or was overruled. */
    public record Step(Trial trial, List<Observation> dropped) {}

    private final List<Observation> left;
    private final Transformation within;
    private final Transformation between;
    private final Predicate<Suspect> overruled;
    private final List<Step> steps = new ArrayList<>();

    private OutlierSequence(
            List<Observation> results, Transformation within, Transformation between, Predicate<Suspect> overruled) {
        this.left = new ArrayList<>(results);
        this.within = within;
        this.between = between;
        this.overruled = overruled;
    }

    /** Data that are overruled stay in, and the test goes on to the next most extreme. */
    public static List<Step> run(
            List<Observation> results, Transformation within, Transformation between, Predicate<Suspect> overruled) {
        OutlierSequence sequence = new OutlierSequence(results, within, between, overruled);
        sequence.exhaust(Stage.PAIRS);
        sequence.exhaust(Stage.CELLS);
        sequence.exhaust(Stage.SAMPLES_BETWEEN, Stage.SAMPLES_WITHIN);
        sequence.exhaust(Stage.LABORATORIES);
        return List.copyOf(sequence.steps);
    }

    /** After a rejection the first of the stages starts over. */
    private void exhaust(Stage... stages) {
        Set<Suspect> passed = new HashSet<>();
        int next = 0;
        while (next < stages.length) {
            Trial trial = trial(stages[next], passed).orElse(null);
            if (trial == null) {
                next++;
            } else if (!trial.significant()) {
                steps.add(new Step(trial, List.of()));
                next++;
            } else if (overruled.test(trial.suspect())) {
                steps.add(new Step(trial, List.of()));
                passed.add(trial.suspect().withoutReplicate());
            } else {
                steps.add(new Step(
                        trial, left.stream().filter(trial.suspect()::covers).toList()));
                left.removeIf(trial.suspect()::covers);
                next = 0;
            }
        }
    }

    private Optional<Trial> trial(Stage stage, Set<Suspect> passed) {
        return switch (stage) {
            case PAIRS -> OutlierTests.pairs(new ResultArray(left, within), passed);
            case CELLS -> OutlierTests.cells(new ResultArray(left, between), passed);
            case SAMPLES_BETWEEN -> OutlierTests.samples(stage, new ResultArray(left, between).spreads(), passed);
            case SAMPLES_WITHIN -> OutlierTests.samples(stage, new ResultArray(left, within).spreads(), passed);
            case LABORATORIES -> OutlierTests.laboratories(new ResultArray(left, between), passed);
        };
    }
}
