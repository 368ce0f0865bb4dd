package interlab.practices.d2777;

import interlab.documents.Table;
import interlab.documents.Text;
import interlab.practices.IntervalTable;
import interlab.practices.PropertyData;
import interlab.practices.Wording;
import interlab.statistics.ConfidenceInterval;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The 95 % confidence intervals of s_T and s_o. */
record Intervals(PropertyData property, Places places, Form form) {

    static @Nullable ConfidenceInterval overall(Pair pair, Level level) {
        return pair.duplicates()
                ? pair.both().duplicateOverallInterval()
                : level.overall().interval();
    }

    static @Nullable ConfidenceInterval singleOperator(Pair pair) {
        return pair.duplicates() ? pair.both().duplicateInterval() : pair.both().youdenInterval();
    }

    Optional<Table> table(Matrix matrix) {
        IntervalTable table = form == Form.FULL
                ? new IntervalTable("Sample", "s_{T}", "s_{o}")
                : new IntervalTable("Samples", "s_{o}");
        for (Pair pair : matrix.pairs()) {
            if (form == Form.FULL) {
                for (Level level : pair.levels()) {
                    table.row(level.name()).with(places.sd(), level.overall().sd(), overall(pair, level));
                    if (level.name().equals(pair.samples().get(0))) {
                        table.with(places.sd(), pair.sd(), singleOperator(pair));
                    }
                }
            } else if (pair.complete()) {
                table.row(Wording.series(pair.samples())).with(places.sd(), pair.sd(), singleOperator(pair));
            }
        }
        return table.table(matrix.caption(property, Text.plain("Confidence intervals of the standard deviations")));
    }
}
