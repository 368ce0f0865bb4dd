package interlab.causes;

import java.util.Arrays;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.TDistribution;

/** Tail probabilities, and how small they have to be. Nothing is sampled, so the distributions get no generator. */
final class Chance {
    /** That chance alone gives any laboratory of a property one kind of pattern. */
    static final double OF_A_PATTERN = 0.01;

    /** That chance alone puts any result of a property far enough out to have its digits questioned. */
    static final double OF_A_STRAY = 0.02;

    /** Far enough out to try a repair that seldom fits by coincidence. */
    static final double UNUSUAL = 0.005;

    /** Such a repair fits unless it is still this far out. */
    static final double LOOSE_FIT = 0.001;

    /** Digits can be changed in many ways, so their repair has to land in the 95 % range. */
    static final double CLOSE_FIT = 0.05;

    private Chance() {}

    /** Two-sided. */
    static double ofT(double t, double df) {
        return 2 * new TDistribution(null, df).cumulativeProbability(-Math.min(Math.abs(t), 1e100));
    }

    static double ofLargerF(double ratio, int df, int otherDf) {
        return 1 - new FDistribution(null, df, otherDf).cumulativeProbability(Math.min(ratio, 1e100));
    }

    static double ofAtLeast(int count, int trials, double rate) {
        return 1 - new BinomialDistribution(null, trials, rate).cumulativeProbability(count - 1);
    }

    /** Fisher's combination. Each probability counts as at least 1 %, so that one wild cell makes no pattern. */
    static double ofAll(double[] probabilities) {
        double sum = Arrays.stream(probabilities)
                .map(each -> -2 * Math.log(Math.max(each, 0.01)))
                .sum();
        return 1 - new ChiSquaredDistribution(null, 2.0 * probabilities.length).cumulativeProbability(sum);
    }

    /** How often something happens among the others, kept off 0 and 1. */
    static double rate(long count, long trials) {
        return (count + 0.5) / (trials + 1);
    }
}
