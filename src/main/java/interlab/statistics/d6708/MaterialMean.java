package interlab.statistics.d6708;

import interlab.statistics.Cell;
import interlab.statistics.Decimals;
import java.math.BigDecimal;
import java.util.List;

/**
 * The average of a material's cell averages (Eq 1) and its variance (Eq 3), for L cells of nⱼ results.
 *
 * <pre>variance = (s_R² − s_r²(1 − Σ(1/nⱼ)/L)) / L</pre>
 *
 * @param variance can be negative when s_r exceeds s_R
 */
public record MaterialMean(double mean, double variance) {
    public static MaterialMean of(List<Cell> cells, double repeatabilitySd, double reproducibilitySd) {
        int laboratories = cells.size();
        BigDecimal sum = cells.stream().map(Cell::mean).reduce(BigDecimal.ZERO, BigDecimal::add);
        double averagedOut =
                1 - cells.stream().mapToDouble(cell -> 1.0 / cell.n()).sum() / laboratories;
        return new MaterialMean(
                Decimals.average(sum, laboratories).doubleValue(),
                (reproducibilitySd * reproducibilitySd - repeatabilitySd * repeatabilitySd * averagedOut)
                        / laboratories);
    }
}
