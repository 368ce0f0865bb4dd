package interlab.statistics.e691;

import interlab.statistics.Cell;
import interlab.statistics.Decimals;
import interlab.statistics.OneWayAnova;
import interlab.statistics.Quantiles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The between-laboratory consistency statistic h (15.7.1) and its critical value (X1.2.2).
 *
 * <pre>
 * wᵢ = 1/(s_L² + s_r²/nᵢ)      x̂ = Σwᵢx̄ᵢ / Σwᵢ      SS = Σwᵢ(x̄ᵢ − x̂)²
 * hᵢ = (x̄ᵢ − x̂)(p − 1) / √((1/wᵢ − 1/Σw)·SS·p)
 * critical = (p − 1)t / √(p(t² + p − 2))      t two-sided 0.5 % on p − 2 degrees of freedom
 * </pre>
 *
 * With equal nᵢ this is d/s_x̄. There is no h for a lone laboratory or when all cell averages are equal, and no
 * critical value under three laboratories.
 */
public final class MandelH {
    private MandelH() {}

    /** One for each cell, in the order of the cells. */
    public static List<Consistency> of(OneWayAnova material) {
        int p = material.laboratories();
        Double critical = critical(p);
        BigDecimal variance = material.varianceOfAverages();
        if (variance == null || variance.signum() == 0) {
            return Collections.nCopies(p, new Consistency(null, critical));
        }
        // h depends on the scale of neither deviations nor weights, so both are brought near 1 to fit a double.
        BigDecimal scale = Decimals.root(variance);
        double[] d = material.deviations().stream()
                .mapToDouble(deviation -> Decimals.ratio(deviation, scale))
                .toArray();
        double[] w = weights(material);
        double totalWeight = Arrays.stream(w).sum();
        double center = 0;
        for (int i = 0; i < p; i++) {
            center += w[i] * d[i] / totalWeight;
        }
        double squares = 0;
        for (int i = 0; i < p; i++) {
            squares += w[i] * (d[i] - center) * (d[i] - center);
        }
        List<Consistency> values = new ArrayList<>(p);
        for (int i = 0; i < p; i++) {
            double h = (d[i] - center) * (p - 1) / Math.sqrt((1 / w[i] - 1 / totalWeight) * squares * p);
            values.add(new Consistency(h, critical));
        }
        return values;
    }

    public static @Nullable Double critical(int laboratories) {
        if (laboratories < 3) {
            return null;
        }
        double t = Quantiles.twoSidedT(Consistency.LEVEL, laboratories - 2);
        return (laboratories - 1) * t / Math.sqrt(laboratories * (t * t + laboratories - 2));
    }

    private static double[] weights(OneWayAnova material) {
        BigDecimal within = material.withinVariance();
        BigDecimal between = material.betweenVariance();
        // Without replicates every cell has one result, and any share gives equal weights.
        double share = within == null || between == null ? 0 : Decimals.ratio(within, within.add(between));
        return material.cells().stream()
                .mapToInt(Cell::n)
                .mapToDouble(n -> 1 / (1 - share + share / n))
                .toArray();
    }
}
