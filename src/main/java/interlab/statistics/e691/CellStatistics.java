package interlab.statistics.e691;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One row of a worksheet (15.3).
 *
 * @param sd null for a cell with one result
 * @param deviation d, the cell average minus the material's average
 */
public record CellStatistics(
        String laboratory,
        int n,
        BigDecimal mean,
        @Nullable BigDecimal sd,
        BigDecimal deviation,
        Consistency h,
        Consistency k) {}
