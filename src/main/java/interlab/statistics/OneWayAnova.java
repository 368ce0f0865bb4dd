package interlab.statistics;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The variance within and between laboratories on one material (E691 15.5 and X1.1), for p cells of nᵢ results
 * each, N in all. With equal nᵢ the formulas are those of the practice.
 *
 * <pre>
 * mean = Σnᵢx̄ᵢ / N                        n* = (N − Σnᵢ²/N) / (p − 1)
 * s_x̄² = Σnᵢ(x̄ᵢ − mean)² / (n*(p − 1))    s_r² = Σ(nᵢ − 1)sᵢ² / (N − p)
 * s_L² = max(0, s_x̄² − s_r²/n*)
 * </pre>
 *
 * s_x̄² needs two cells, s_r² needs a cell with two results, and s_L² needs both. What is missing is null.
 */
public final class OneWayAnova {
    private final List<Cell> cells;
    private final int results;
    private final BigDecimal total;
    private final List<BigDecimal> deviations;
    private final @Nullable BigDecimal withinVariance;
    private final @Nullable BigDecimal varianceOfAverages;
    private final @Nullable BigDecimal betweenVariance;

    public OneWayAnova(List<Cell> cells) {
        this.cells = List.copyOf(cells);
        results = cells.stream().mapToInt(Cell::n).sum();
        total = cells.stream().map(Cell::sum).reduce(BigDecimal.ZERO, BigDecimal::add);
        deviations = cells.stream().map(cell -> deviation(cell, total, results)).toList();
        int p = cells.size();
        BigDecimal within = cells.stream().map(Cell::sumOfSquares).reduce(BigDecimal.ZERO, BigDecimal::add);
        withinVariance = results > p ? Decimals.divide(within, results - p) : null;
        if (p < 2) {
            varianceOfAverages = null;
            betweenVariance = null;
            return;
        }
        BigDecimal between = BigDecimal.ZERO;
        long squaredSizes = 0;
        for (int i = 0; i < p; i++) {
            long n = cells.get(i).n();
            between = between.add(Decimals.times(deviations.get(i).multiply(deviations.get(i)), n));
            squaredSizes += n * n;
        }
        BigDecimal effectiveSize =
                Decimals.divide(BigDecimal.valueOf((long) results * results - squaredSizes), results * (p - 1L));
        varianceOfAverages = Decimals.divide(between, Decimals.times(effectiveSize, p - 1L));
        betweenVariance = withinVariance == null
                ? null
                : varianceOfAverages
                        .subtract(Decimals.divide(withinVariance, effectiveSize))
                        .max(BigDecimal.ZERO);
    }

    public List<Cell> cells() {
        return cells;
    }

    /** p. */
    public int laboratories() {
        return cells.size();
    }

    /** N. */
    public int results() {
        return results;
    }

    public boolean balanced() {
        return cells.stream().allMatch(cell -> cell.n() == cells.get(0).n());
    }

    public @Nullable BigDecimal mean() {
        return cells.isEmpty() ? null : Decimals.average(total, results);
    }

    /** d = x̄ᵢ − mean (15.5.2), in the order of the cells. */
    public List<BigDecimal> deviations() {
        return deviations;
    }

    /** Subtracted before any division, so that equal averages give exactly zero. */
    private static BigDecimal deviation(Cell cell, BigDecimal total, int results) {
        BigDecimal difference = Decimals.times(cell.sum(), results).subtract(Decimals.times(total, cell.n()));
        return Decimals.divide(difference, (long) results * cell.n());
    }

    /** s_r². */
    public @Nullable BigDecimal withinVariance() {
        return withinVariance;
    }

    /** s_x̄². */
    public @Nullable BigDecimal varianceOfAverages() {
        return varianceOfAverages;
    }

    /** s_L². */
    public @Nullable BigDecimal betweenVariance() {
        return betweenVariance;
    }
}
