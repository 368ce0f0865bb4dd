package interlab.statistics.e691;

import interlab.statistics.Cell;
import interlab.statistics.Decimals;
import interlab.statistics.OneWayAnova;
import interlab.statistics.Quantiles;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The within-laboratory consistency statistic k (15.7.2) and its critical value (X1.2.3).
 *
 * <pre>
 * kᵢ = sᵢ / s_r
 * critical = √(pᵢ / (1 + (pᵢ − 1)/F))      pᵢ = (N − p)/(nᵢ − 1)
 * F upper 0.5 % on nᵢ − 1 and N − p − nᵢ + 1 degrees of freedom
 * </pre>
 *
 * With equal nᵢ, pᵢ is p. There is no k for a cell with one result or when s_r is zero, and no critical value unless
 * the cell and at least one other have replicates.
 */
public final class MandelK {
    private MandelK() {}

    public static Consistency of(OneWayAnova material, Cell cell) {
        int df = cell.n() - 1;
        Double critical = critical(df, material.results() - material.laboratories());
        BigDecimal pooled = material.withinVariance();
        if (df == 0 || pooled == null || pooled.signum() == 0) {
            return new Consistency(null, critical);
        }
        return new Consistency(Math.sqrt(Decimals.ratio(cell.sumOfSquares(), Decimals.times(pooled, df))), critical);
    }

    /** For a cell with nᵢ − 1 of the N − p degrees of freedom that s_r has. */
    public static @Nullable Double critical(int cellDf, int pooledDf) {
        if (cellDf < 1 || pooledDf <= cellDf) {
            return null;
        }
        double cells = (double) pooledDf / cellDf;
        double f = Quantiles.upperF(Consistency.LEVEL, cellDf, pooledDf - cellDf);
        return Math.sqrt(cells / (1 + (cells - 1) / f));
    }
}
