package interlab.practices;

import interlab.statistics.Cell;
import interlab.statistics.Limit;
import java.util.List;

/** What a comparison of two methods takes from the study of each (D6708 6.1). */
public record MethodPrecision(List<Level> materials, Limit reproducibility, int reproducibilityDf) {
    /**
     * One material, with the standard deviations at its level.
     *
     * @param cells untransformed, and without the results that were excluded
     */
    public record Level(String material, List<Cell> cells, double repeatabilitySd, double reproducibilitySd) {}
}
