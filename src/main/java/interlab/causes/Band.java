package interlab.causes;

import interlab.practices.Rounding;
import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Where a value is expected: Student's t about a center. The deviation is never zero. */
record Band(double center, double deviation, int df) {
    /** A value this many deviations from the rest is itself wrong, and no measure of what is usual. */
    private static final double WILD = 6;

    /** For one more value like these, of which up to a quarter may be wild. */
    static Band around(double[] values, double leastDeviation) {
        SummaryStatistics usual = usual(values, leastDeviation);
        return new Band(
                usual.getMean(),
                Math.max(usual.getStandardDeviation(), leastDeviation) * Math.sqrt(1 + 1.0 / usual.getN()),
                (int) usual.getN() - 1);
    }

    /** Grows outward from the median, so that two wild values cannot hide each other. */
    private static SummaryStatistics usual(double[] values, double leastDeviation) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int low = (sorted.length - 1) / 2;
        int high = low + 1;
        double median = (sorted[low] + sorted[sorted.length / 2]) / 2;
        SummaryStatistics usual = new SummaryStatistics();
        while (low >= 0 || high < sorted.length) {
            boolean below = high == sorted.length || (low >= 0 && median - sorted[low] <= sorted[high] - median);
            double next = below ? sorted[low--] : sorted[high++];
            if (usual.getN() >= core(sorted.length)
                    && Math.abs(next - usual.getMean())
                            > WILD * Math.max(usual.getStandardDeviation(), leastDeviation)) {
                break;
            }
            usual.addValue(next);
        }
        return usual;
    }

    /** How many of these values are always taken as usual. */
    static int core(int size) {
        return Math.max(4, size - size / 4);
    }

    double score(double value) {
        return (value - center) / deviation;
    }

    /** Of a value at least this far out. */
    double chance(double value) {
        return Chance.ofT(score(value), df);
    }

    boolean fitsLoosely(double value) {
        return chance(value) > Chance.LOOSE_FIT;
    }

    /** Near zero, a tenth of any result would fit. */
    boolean clearOfZero() {
        return Math.abs(center) > 3 * deviation;
    }

    /** The 95 % range. */
    String range(Rounding rounding) {
        double half = deviation * new TDistribution(null, df).inverseCumulativeProbability(1 - Chance.CLOSE_FIT / 2);
        return rounding.show(center - half) + " to " + rounding.show(center + half);
    }
}
