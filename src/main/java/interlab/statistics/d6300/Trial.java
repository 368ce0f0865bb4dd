package interlab.statistics.d6300;

/**
 * One application of an outlier test to the most extreme candidate.
 *
 * @param statistic infinite for a variance ratio whose other variances are all zero
 * @param among how many pairs, cells, samples or laboratories the test looked at
 */
public record Trial(Stage stage, Criterion criterion, Suspect suspect, double statistic, double critical, int among) {
    public enum Stage {
        PAIRS,
        CELLS,
        SAMPLES_BETWEEN,
        SAMPLES_WITHIN,
        LABORATORIES
    }

    public enum Criterion {
        COCHRAN,
        HAWKINS,
        VARIANCE_RATIO
    }

    public boolean significant() {
        return statistic > critical;
    }
}
