package interlab.statistics.d2777;

import interlab.statistics.Decimals;
import interlab.statistics.Quantiles;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Grubbs' test on one sample, two-sided at 5 %: the formal test that 10.3.2 asks for.
 *
 * <pre>G = |x − x̄| / s      critical = (n − 1)/√n · √(t² / (n − 2 + t²)),  t upper α/2n on n − 2 degrees of freedom</pre>
 *
 * @param farthest the result with the largest G
 * @param beyond every result whose G exceeds the critical value, the farthest first
 */
public record Grubbs(double critical, Score farthest, List<Score> beyond) {
    private static final double LEVEL = 0.05;
    private static final int FEWEST = 3;

    public record Score(String laboratory, double g, boolean high) {}

    public static double critical(int n) {
        double t = Quantiles.twoSidedT(LEVEL / n, n - 2);
        return (n - 1) / Math.sqrt(n) * Math.sqrt(t * t / (n - 2 + t * t));
    }

    /** Null with fewer than three results, or when all are equal. */
    public static @Nullable Grubbs of(Map<String, BigDecimal> byLaboratory, Overall overall) {
        BigDecimal mean = overall.mean();
        BigDecimal sd = overall.sd();
        if (byLaboratory.size() < FEWEST || mean == null || sd == null || sd.signum() == 0) {
            return null;
        }
        double critical = critical(byLaboratory.size());
        // A result is outlying only if the farthest one is, so most samples need a single long division.
        Score farthest = score(farthest(byLaboratory, mean), mean, sd);
        List<Score> beyond = farthest.g() <= critical
                ? List.of()
                : byLaboratory.entrySet().stream()
                        .filter(result -> result.getValue().subtract(mean).abs().compareTo(sd) > 0)
                        .map(result -> score(result, mean, sd))
                        .filter(score -> score.g() > critical)
                        .sorted(Comparator.comparingDouble(Score::g).reversed().thenComparing(Score::laboratory))
                        .toList();
        return new Grubbs(critical, farthest, beyond);
    }

    /** Among equals the first by name, so that the order of the results does not matter. */
    private static Map.Entry<String, BigDecimal> farthest(Map<String, BigDecimal> results, BigDecimal mean) {
        BigDecimal high = Collections.max(results.values());
        BigDecimal low = Collections.min(results.values());
        BigDecimal extreme = high.subtract(mean).compareTo(mean.subtract(low)) >= 0 ? high : low;
        return results.entrySet().stream()
                .filter(result -> result.getValue().compareTo(extreme) == 0)
                .min(Map.Entry.comparingByKey())
                .orElseThrow();
    }

    private static Score score(Map.Entry<String, BigDecimal> result, BigDecimal mean, BigDecimal sd) {
        BigDecimal deviation = result.getValue().subtract(mean);
        return new Score(result.getKey(), Decimals.ratio(deviation.abs(), sd), deviation.signum() > 0);
    }
}
