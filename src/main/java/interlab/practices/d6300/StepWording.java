package interlab.practices.d6300;

import interlab.practices.Ground;
import interlab.practices.Rounding;
import interlab.practices.Scope;
import interlab.statistics.d6300.Suspect;
import interlab.statistics.d6300.Trial;
import interlab.statistics.d6300.Trial.Stage;
import java.util.Set;

/** One outlier test in words. */
record StepWording(Trial trial) {
    private static final Rounding RATIO = new Rounding(4);

    static Ground ground(Stage stage) {
        return switch (stage) {
            case PAIRS ->
                new Ground(
                        "pair-test",
                        "7.3.2",
                        "Cochran’s test finds the two results too far apart",
                        Set.of(Scope.RESULT),
                        true);
            case CELLS ->
                new Ground(
                        "cell-test",
                        "7.3.4",
                        "Hawkins’ test finds the cell too far from the other laboratories’",
                        Set.of(Scope.CELL),
                        true);
            case SAMPLES_BETWEEN, SAMPLES_WITHIN ->
                new Ground(
                        "material-test",
                        "7.4",
                        "The material’s standard deviation is too large beside the others’",
                        Set.of(Scope.MATERIAL),
                        true);
            case LABORATORIES ->
                new Ground(
                        "laboratory-test",
                        "7.6",
                        "Hawkins’ test finds the laboratory’s average too far from the others’",
                        Set.of(Scope.LABORATORY),
                        true);
        };
    }

    String test() {
        String criterion = switch (trial.criterion()) {
            case COCHRAN -> "Cochran";
            case HAWKINS -> "Hawkins";
            case VARIANCE_RATIO -> "variance ratio";
        };
        return switch (trial.stage()) {
                    case PAIRS -> "Pairs";
                    case CELLS -> "Cells";
                    case SAMPLES_BETWEEN -> "Materials by D";
                    case SAMPLES_WITHIN -> "Materials by d";
                    case LABORATORIES -> "Laboratories";
                }
                + " (" + criterion + ")";
    }

    String subject() {
        Suspect suspect = trial.suspect();
        String cell = "Laboratory " + suspect.laboratory() + ", material " + suspect.sample();
        return switch (trial.stage()) {
            case PAIRS -> cell + ", result " + suspect.replicate();
            case CELLS -> cell;
            case SAMPLES_BETWEEN, SAMPLES_WITHIN -> "Material " + suspect.sample();
            case LABORATORIES -> "Laboratory " + suspect.laboratory();
        };
    }

    String statistic() {
        return RATIO.show(Estimates.finite(trial.statistic()));
    }

    String critical() {
        return RATIO.show(trial.critical());
    }

    String evidence() {
        return Double.isFinite(trial.statistic())
                ? "The ratio is " + statistic() + ", and its critical value " + critical()
                : "No other material shows any variation";
    }

    String meaning() {
        int n = trial.among();
        return switch (trial.stage()) {
            case PAIRS ->
                "Of " + n
                        + " pairs, this one differs most, and this result is the farther from the material’s average.";
            case CELLS -> "Of " + n + " cells, this one lies farthest from its material’s average.";
            case SAMPLES_BETWEEN -> "Of " + n + " materials, this one varies most between laboratories.";
            case SAMPLES_WITHIN -> "Of " + n + " materials, this one varies most within pairs.";
            case LABORATORIES ->
                "Of " + n + " laboratories, this one lies farthest from the others over all materials.";
        };
    }
}
