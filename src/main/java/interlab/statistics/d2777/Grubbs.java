package interlab.statistics.d2777;

import interlab.statistics.Decimals;
import interlab.statistics.Quantiles;
import java.math.BigDecimal;
import java.util.ArrayList;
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
        // Nearly all results lie well inside, so only the outer ones are worth a long division.
        Comparator<Map.Entry<String, BigDecimal>> rising =
                Map.Entry.<String, BigDecimal>comparingByValue().thenComparing(Map.Entry.comparingByKey());
        List<Map.Entry<String, BigDecimal>> sorted = new ArrayList<>(byLaboratory.entrySet());
        sorted.sort(rising);
        List<Score> outer = new ArrayList<>();
        for (boolean high : new boolean[] {true, false}) {
            for (int i = 0; i < sorted.size(); i++) {
                Map.Entry<String, BigDecimal> result = sorted.get(high ? sorted.size() - 1 - i : i);
                double g = Decimals.ratio(result.getValue().subtract(mean), high ? sd : sd.negate());
                outer.add(new Score(result.getKey(), g, high));
                if (g <= critical) {
                    break;
                }
            }
        }
        outer.sort(Comparator.comparingDouble(Score::g).reversed());
        return new Grubbs(
                critical,
                outer.get(0),
                outer.stream().filter(score -> score.g() > critical).toList());
    }
}
