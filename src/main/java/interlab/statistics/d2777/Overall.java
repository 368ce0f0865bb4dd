package interlab.statistics.d2777;

import interlab.statistics.Cell;
import interlab.statistics.ConfidenceInterval;
import interlab.statistics.VarianceSum;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The mean and the overall standard deviation of one sample (11.2.1).
 *
 * <pre>x̄ = Σx / n      s_T = √(Σ(x − x̄)² / (n − 1))</pre>
 *
 * @param mean null without results
 * @param sd null with fewer than two
 */
public record Overall(
        int usable, @Nullable BigDecimal mean, @Nullable BigDecimal sd) {
    public static Overall of(Collection<BigDecimal> results) {
        if (results.isEmpty()) {
            return new Overall(0, null, null);
        }
        Cell all = Cell.of("", List.copyOf(results));
        return new Overall(all.n(), all.mean(), all.standardDeviation());
    }

    /** Of s_T, for a sample that is no blind duplicate. */
    public @Nullable ConfidenceInterval interval() {
        return VarianceSum.around(sd, usable - 1);
    }
}
