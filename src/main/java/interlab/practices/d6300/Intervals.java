package interlab.practices.d6300;

import interlab.documents.Table;
import interlab.practices.IntervalTable;
import interlab.practices.Rounding;
import interlab.statistics.ConfidenceInterval;
import interlab.statistics.d6300.PrecisionLimit;
import interlab.statistics.d6300.TwoWayAnova;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The 95 % confidence intervals of the coefficients of r, R and determinability. */
record Intervals(Evaluation study) {
    private static final int DIGITS = 4;

    @Nullable
    ConfidenceInterval reproducibility() {
        PrecisionLimit limit = study.estimates().reproducibility();
        TwoWayAnova anova = study.estimates().anova();
        return limit == null || anova == null ? null : limit.interval(anova.reproducibilityTerms());
    }

    static @Nullable ConfidenceInterval within(@Nullable PrecisionLimit limit) {
        return limit == null ? null : limit.interval();
    }

    Optional<Table> table() {
        Estimates estimates = study.estimates();
        if (estimates.repeatability() == null) {
            return Optional.empty();
        }
        IntervalTable table = new IntervalTable("Limit", "Coefficient");
        if (estimates.determinability() != null) {
            add(table.row("Determinability"), estimates.determinability(), within(estimates.determinability()));
        }
        add(table.row("Repeatability, r"), estimates.repeatability(), within(estimates.repeatability()));
        add(table.row("Reproducibility, R"), estimates.reproducibility(), reproducibility());
        return table.table(
                study.caption("Confidence intervals of the coefficients"),
                "A study of unlimited size would use 1.96 for Student’s t, so the intervals lie a little low beside the limits. The intervals take the transformation for granted.");
    }

    private static void add(
            IntervalTable table, @Nullable PrecisionLimit limit, @Nullable ConfidenceInterval interval) {
        BigDecimal coefficient =
                limit == null ? null : Estimates.finite(limit.limit().coefficient());
        table.with(new Rounding(0).showing(DIGITS, Stream.ofNullable(coefficient)), coefficient, interval);
    }
}
