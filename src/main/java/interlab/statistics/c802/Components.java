package interlab.statistics.c802;

import interlab.statistics.Cell;
import interlab.statistics.Decimals;
import interlab.statistics.OneWayAnova;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One material's average and variances (8.2, 8.3). A figure is null when {@link OneWayAnova} lacks what it needs.
 *
 * <pre>single-operator variance = s²(pooled)      multilaboratory variance = s²(pooled) + s_L²</pre>
 */
public record Components(OneWayAnova anova) {
    /** Averages of determinations carry 34 places, so their mean can miss zero by that little. */
    private static final int NEGLIGIBLE_DIGITS = 20;

    /**
     * Each cell keeps its own average and variance and counts as n results (7.6). A cell of one result has no
     * variance, and leaves the average of the others' as it is.
     */
    public static Components asThoughFull(List<Cell> cells, int n) {
        List<BigDecimal> variances = cells.stream()
                .map(Components::variance)
                .filter(Objects::nonNull)
                .toList();
        if (variances.isEmpty()) {
            return new Components(new OneWayAnova(cells));
        }
        BigDecimal pooled = Decimals.mean(variances);
        return new Components(new OneWayAnova(cells.stream()
                .map(cell -> cell.n() == n ? cell : filled(cell, n, pooled))
                .toList()));
    }

    private static Cell filled(Cell cell, int n, BigDecimal pooled) {
        BigDecimal variance = Objects.requireNonNullElse(variance(cell), pooled);
        return new Cell(cell.laboratory(), n, Decimals.times(cell.mean(), n), Decimals.times(variance, n - 1L));
    }

    public static @Nullable BigDecimal variance(Cell cell) {
        return cell.n() < 2 ? null : Decimals.divide(cell.sumOfSquares(), cell.n() - 1L);
    }

    public @Nullable BigDecimal singleOperatorVariance() {
        return anova.withinVariance();
    }

    public @Nullable BigDecimal multilaboratoryVariance() {
        BigDecimal within = anova.withinVariance();
        BigDecimal between = anova.betweenVariance();
        return within == null || between == null ? null : within.add(between);
    }

    /** Whether s_L² came out below zero, and was set to zero. */
    public boolean negativeComponent() {
        BigDecimal between = anova.betweenVariance();
        BigDecimal within = anova.withinVariance();
        BigDecimal averages = anova.varianceOfAverages();
        if (between == null || within == null || averages == null || between.signum() > 0) {
            return false;
        }
        long total = anova.results();
        long squares = anova.cells().stream()
                .mapToLong(cell -> (long) cell.n() * cell.n())
                .sum();
        // s_x̄² < s²/n*, with n* multiplied out.
        return Decimals.times(averages, total * total - squares)
                        .compareTo(Decimals.times(within, total * (anova.laboratories() - 1L)))
                < 0;
    }

    public Indexes deviations() {
        return new Indexes(singleOperatorVariance(), multilaboratoryVariance()).map(Decimals::root);
    }

    /** In percent of the size of the average (8.4). There are none at an average of zero. */
    public Indexes coefficients() {
        BigDecimal mean = anova.mean();
        if (mean == null || meanIsZero()) {
            return Indexes.NONE;
        }
        return deviations().map(sd -> Decimals.divide(Decimals.times(sd, 100), mean.abs()));
    }

    public boolean meanIsZero() {
        BigDecimal mean = anova.mean();
        return mean != null
                && (mean.signum() == 0
                        || anova.cells().stream()
                                .anyMatch(cell ->
                                        cell.mean().abs().compareTo(mean.abs().scaleByPowerOfTen(NEGLIGIBLE_DIGITS))
                                                > 0));
    }
}
