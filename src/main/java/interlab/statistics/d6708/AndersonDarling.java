package interlab.statistics.d6708;

import java.util.Arrays;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Tests normality with mean and deviation estimated (D'Agostino and Stephens, 1986). 6.6.2 calls for the test, but our
 * copy of the practice ends before its details, so they are unconfirmed.
 *
 * <pre>A² = −S − Σ(2i − 1)(ln Φ(zᵢ) + ln Φ(−z_{S+1−i})) / S      A*² = A²(1 + 0.75/S + 2.25/S²)</pre>
 */
public final class AndersonDarling {
    private static final double CRITICAL = 0.752;
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private AndersonDarling() {}

    static Significance of(double[] values) {
        int n = values.length;
        double mean = StatUtils.mean(values);
        double sd = Math.sqrt(StatUtils.variance(values));
        double[] z = Arrays.stream(values)
                .map(value -> sd == 0 ? 0 : (value - mean) / sd)
                .sorted()
                .toArray();
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += (2 * i + 1)
                    * (Math.log(NORMAL.cumulativeProbability(z[i]))
                            + Math.log(NORMAL.cumulativeProbability(-z[n - 1 - i])));
        }
        return new Significance((-n - sum / n) * (1 + 0.75 / n + 2.25 / n / n), CRITICAL);
    }

    /** Where the value of this rank, from 1, is expected in a normal sample (Blom, 1958). */
    public static double normalScore(int rank, int size) {
        return NORMAL.inverseCumulativeProbability((rank - 0.375) / (size + 0.25));
    }
}
