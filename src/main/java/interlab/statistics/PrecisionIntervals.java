package interlab.statistics;

import interlab.statistics.VarianceSum.Term;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The 95 % confidence intervals of s_r and s_R, on one material or pooled over several.
 *
 * <pre>s_R² = u² + (1 − h)s_r²      u²: the plain variance of the cell averages      h: the average of 1/nᵢ</pre>
 *
 * Weighting the averages by nᵢ would cost coverage when the cells differ much in size. A laboratory carries its bias
 * from one material to the next, so a pooled u² is split into laboratories and interaction.
 */
public record PrecisionIntervals(
        @Nullable ConfidenceInterval repeatability,
        @Nullable ConfidenceInterval reproducibility) {
    public static final PrecisionIntervals NONE = new PrecisionIntervals(null, null);

    /** A material whose deviations are divided by the unit: 1, or its average for a coefficient of variation. */
    public record Scaled(OneWayAnova anova, BigDecimal unit) {
        private BigDecimal within() {
            return Decimals.divide(Objects.requireNonNull(anova.withinVariance()), unit.pow(2));
        }

        /** From the plain average of the cell averages, by laboratory. */
        private Map<String, BigDecimal> deviations() {
            Map<String, BigDecimal> deviations = new LinkedHashMap<>();
            BigDecimal center = average(anova.deviations().stream());
            for (int i = 0; i < anova.laboratories(); i++) {
                BigDecimal deviation = anova.deviations().get(i).subtract(center);
                deviations.put(
                        anova.cells().get(i).laboratory(),
                        unit.compareTo(BigDecimal.ONE) == 0 ? deviation : Decimals.divide(deviation, unit));
            }
            return deviations;
        }
    }

    public static PrecisionIntervals of(OneWayAnova material) {
        return pooled(List.of(new Scaled(material, BigDecimal.ONE)));
    }

    /** For the root of the materials' average variance. A material that lacks a variance is passed over for it. */
    public static PrecisionIntervals pooled(List<Scaled> materials) {
        List<Scaled> replicated = materials.stream()
                .filter(each -> each.anova().withinVariance() != null)
                .toList();
        if (replicated.isEmpty()) {
            return NONE;
        }
        List<Scaled> compared = replicated.stream()
                .filter(each -> each.anova().laboratories() > 1)
                .toList();
        ConfidenceInterval within = VarianceSum.of(
                        new Term(average(replicated.stream().map(Scaled::within)), withinDf(replicated)))
                .interval();
        ConfidenceInterval between =
                compared.isEmpty() ? null : reproducibility(compared).interval();
        // The true s_R is never under the true s_r, so neither are its bounds.
        return new PrecisionIntervals(within, between == null ? null : between.atLeast(within));
    }

    /** Widened, if need be, to hold the figures that are printed beside them. */
    public PrecisionIntervals including(@Nullable BigDecimal within, @Nullable BigDecimal between) {
        return new PrecisionIntervals(
                repeatability == null || within == null ? null : repeatability.including(within),
                reproducibility == null || between == null ? null : reproducibility.including(between));
    }

    public PrecisionIntervals times(BigDecimal factor) {
        return new PrecisionIntervals(
                repeatability == null ? null : repeatability.times(factor),
                reproducibility == null ? null : reproducibility.times(factor));
    }

    /** 1 − h: how much of the repeatability variance the cell averages do not show. */
    public static double hiddenShare(OneWayAnova material) {
        return 1
                - material.cells().stream()
                        .mapToDouble(cell -> 1.0 / cell.n())
                        .average()
                        .orElse(1);
    }

    private static VarianceSum reproducibility(List<Scaled> materials) {
        Map<String, List<BigDecimal>> byLaboratory = new HashMap<>();
        List<BigDecimal> spreads = new ArrayList<>();
        int df = 0;
        for (Scaled material : materials) {
            Map<String, BigDecimal> deviations = material.deviations();
            deviations.forEach((laboratory, deviation) -> byLaboratory
                    .computeIfAbsent(laboratory, key -> new ArrayList<>())
                    .add(deviation));
            spreads.add(variance(List.copyOf(deviations.values())));
            df += deviations.size() - 1;
        }
        BigDecimal spread = average(spreads.stream());
        int laboratoriesDf = Math.min(df, byLaboratory.size() - 1);
        BigDecimal laboratories = laboratoriesDf == df
                ? spread
                : variance(byLaboratory.values().stream()
                                .map(own -> average(own.stream()))
                                .toList())
                        .min(spread);
        BigDecimal hidden = average(materials.stream()
                .map(each -> each.within().multiply(BigDecimal.valueOf(hiddenShare(each.anova())))));
        return VarianceSum.of(
                new Term(laboratories, laboratoriesDf),
                new Term(spread.subtract(laboratories), df - laboratoriesDf),
                new Term(hidden, withinDf(materials)));
    }

    /** Of a plain average of variances that estimate the same thing: q² / Σ(1/ν). */
    private static int withinDf(List<Scaled> materials) {
        double inverse = materials.stream()
                .mapToDouble(
                        each -> 1.0 / (each.anova().results() - each.anova().laboratories()))
                .sum();
        return (int) Math.round(Math.pow(materials.size(), 2) / inverse);
    }

    private static BigDecimal variance(List<BigDecimal> deviations) {
        return Decimals.divide(
                deviations.stream().map(each -> each.multiply(each)).reduce(BigDecimal.ZERO, BigDecimal::add),
                deviations.size() - 1L);
    }

    private static BigDecimal average(Stream<BigDecimal> figures) {
        return Decimals.mean(figures.toList());
    }
}
