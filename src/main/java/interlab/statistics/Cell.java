package interlab.statistics;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One laboratory's results on one material (E691 15.4).
 *
 * <pre>x̄ = Σx / n      s² = Σ(x − x̄)² / (n − 1)</pre>
 *
 * A cell with one result has an average and no standard deviation.
 *
 * @param sumOfSquares Σ(x − x̄)², exactly zero when the results are equal
 */
public record Cell(String laboratory, int n, BigDecimal sum, BigDecimal sumOfSquares) {
    public static Cell of(String laboratory, List<BigDecimal> results) {
        if (results.isEmpty()) {
            throw new IllegalArgumentException("A cell needs a result");
        }
        int n = results.size();
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal squares = BigDecimal.ZERO;
        for (BigDecimal result : results) {
            sum = sum.add(result);
            squares = squares.add(result.multiply(result));
        }
        // nΣx² − (Σx)² would cancel in floating point. In exact decimals it loses nothing.
        return new Cell(
                laboratory, n, sum, Decimals.divide(Decimals.times(squares, n).subtract(sum.multiply(sum)), n));
    }

    public BigDecimal mean() {
        return Decimals.average(sum, n);
    }

    public @Nullable BigDecimal standardDeviation() {
        return n < 2 ? null : Decimals.root(Decimals.divide(sumOfSquares, n - 1L));
    }
}
