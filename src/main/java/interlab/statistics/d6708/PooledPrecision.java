package interlab.statistics.d6708;

import interlab.statistics.Limit;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Precision as one function of level, from a study that states it material by material. This convention is ours: 1.7
 * admits such studies and gives no rule.
 *
 * <pre>s_R = c·level^P      c² = Σν(s_R/mean^P)² / Σν      ν = laboratories − 1</pre>
 *
 * s_r is pooled with the same P, so it never exceeds s_R. P is the slope of ln s_R on ln mean, to two places, where that
 * differs from zero at the 5 % level, and otherwise 0.
 *
 * @param df Σν
 */
public record PooledPrecision(Limit repeatabilitySd, Limit reproducibilitySd, int df) {
    private static final double STEEPEST = 3;

    /** What a study found on one material. */
    public record Found(double mean, int laboratories, double repeatabilitySd, double reproducibilitySd) {}

    /** Takes one material or more, each with two laboratories or more. */
    public static PooledPrecision of(List<Found> materials) {
        double exponent = exponent(materials);
        int df = materials.stream()
                .mapToInt(material -> material.laboratories() - 1)
                .sum();
        Function<ToDoubleFunction<Found>, Limit> pooled = sd -> Limit.power(
                Math.sqrt(materials.stream()
                                .mapToDouble(material -> (material.laboratories() - 1)
                                        * Math.pow(sd.applyAsDouble(material) / Math.pow(material.mean(), exponent), 2))
                                .sum()
                        / df),
                exponent);
        return new PooledPrecision(pooled.apply(Found::repeatabilitySd), pooled.apply(Found::reproducibilitySd), df);
    }

    private static double exponent(List<Found> materials) {
        if (materials.stream().anyMatch(material -> material.mean() <= 0)) {
            return 0;
        }
        SimpleRegression line = new SimpleRegression();
        materials.stream()
                .filter(material -> material.reproducibilitySd() > 0)
                .forEach(material -> line.addData(Math.log(material.mean()), Math.log(material.reproducibilitySd())));
        // A steeper slope comes from levels too close together to show one.
        boolean shown =
                line.getN() > 2 && Math.abs(line.getSlope()) <= STEEPEST && line.getSignificance() < Significance.LEVEL;
        return shown ? Math.round(line.getSlope() * 100) / 100.0 : 0;
    }
}
