package interlab.statistics.e691;

import interlab.statistics.Cell;
import interlab.statistics.OneWayAnova;
import java.util.ArrayList;
import java.util.List;

/** Everything that section 15 computes for one material, with the reasons for what it cannot. */
public record MaterialStatistics(
        OneWayAnova anova, PrecisionStatistics precision, List<CellStatistics> cells, List<Gap> gaps) {
    /** Takes any number of cells, even none, and keeps their order. */
    public static MaterialStatistics of(List<Cell> cells) {
        OneWayAnova anova = new OneWayAnova(cells);
        List<Consistency> h = MandelH.of(anova);
        List<CellStatistics> rows = new ArrayList<>(cells.size());
        for (Cell cell : cells) {
            rows.add(new CellStatistics(
                    cell.laboratory(),
                    cell.n(),
                    cell.mean(),
                    cell.standardDeviation(),
                    anova.deviations().get(rows.size()),
                    h.get(rows.size()),
                    MandelK.of(anova, cell)));
        }
        return new MaterialStatistics(anova, PrecisionStatistics.of(anova), List.copyOf(rows), Gap.in(anova));
    }
}
