package interlab.statistics.d6300;

import interlab.statistics.Quantiles;
import interlab.statistics.VarianceSum;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The exact analysis of variance (8.2) and the variances that follow from it (8.3). K cells have results among L
 * laboratories and S samples, and W of them only one. P and Q sum the shares of single cells over laboratories and
 * over samples.
 *
 * <pre>
 * β = 2(K − S)/(L − 1)     α = 1 + (P − W/K)/(L − 1)     γ = 1 + (W − P − Q + W/K)/(K − L − S + 1)
 * </pre>
 */
public record TwoWayAnova(
        Variance laboratories, Variance interaction, Variance repeats, double alpha, double beta, double gamma) {
    private static final double LEVEL = 0.05;

    /** Empty unless each of the three sources has a degree of freedom. */
    public static Optional<TwoWayAnova> of(ResultArray array) {
        int cells = (int) array.cells().count();
        int samples = array.samples().size();
        int dfLaboratories = array.laboratories().size() - 1;
        int dfInteraction = cells - dfLaboratories - samples;
        Variance repeats = repeats(array).orElse(null);
        FilledArray filled = FilledArray.of(array).orElse(null);
        if (repeats == null || filled == null || dfLaboratories < 1 || dfInteraction < 1) {
            return Optional.empty();
        }
        double interaction = 0;
        double laboratories = 0;
        for (String sample : array.samples()) {
            double mean = array.cells(sample).stream()
                    .mapToDouble(Duplicate::mean)
                    .average()
                    .orElseThrow();
            for (Duplicate cell : array.cells(sample)) {
                // The two parts of Eq 26 are orthogonal, so each is summed on its own and neither can be negative.
                double fitted = filled.fitted(cell.laboratory(), sample);
                interaction += 2 * Math.pow(array.denoised(cell.mean() - fitted), 2);
                laboratories += 2 * Math.pow(array.denoised(fitted - mean), 2);
            }
        }
        double single = (double) cells - repeats.df();
        double byLaboratory = singleShares(array, Duplicate::laboratory);
        double bySample = singleShares(array, Duplicate::sample);
        return Optional.of(new TwoWayAnova(
                new Variance(laboratories / dfLaboratories, dfLaboratories),
                new Variance(interaction / dfInteraction, dfInteraction),
                repeats,
                1 + (byLaboratory - single / cells) / dfLaboratories,
                2.0 * (cells - samples) / dfLaboratories,
                1 + (single - byLaboratory - bySample + single / cells) / dfInteraction));
    }

    /** Σe²/2 over the complete pairs, which needs no other source. */
    public static Optional<Variance> repeats(ResultArray array) {
        DoubleSummaryStatistics squares = array.cells()
                .filter(Duplicate::complete)
                .mapToDouble(pair -> Math.pow(pair.difference(), 2) / 2)
                .summaryStatistics();
        return squares.getCount() == 0
                ? Optional.empty()
                : Optional.of(new Variance(squares.getAverage(), (int) squares.getCount()));
    }

    private static double singleShares(ResultArray array, Function<Duplicate, String> group) {
        return array
                .cells()
                .collect(Collectors.groupingBy(
                        group, TreeMap::new, Collectors.averagingInt(cell -> cell.complete() ? 0 : 1)))
                .values()
                .stream()
                .mapToDouble(share -> share)
                .sum();
    }

    /** M_L/M_LS; null when there is no interaction to compare with. */
    public @Nullable Double ratio() {
        return interaction.value() == 0 ? null : laboratories.value() / interaction.value();
    }

    public double criticalRatio() {
        return Quantiles.upperF(LEVEL, laboratories.df(), interaction.df());
    }

    public boolean biasBetweenLaboratories() {
        return laboratories.value() > criticalRatio() * interaction.value();
    }

    /** σ₁², which may come out negative. */
    public double interactionComponent() {
        return (interaction.value() - gamma * repeats.value()) / 2;
    }

    /** σ₂², which may come out negative. */
    public double laboratoriesComponent() {
        return (laboratories.value() - interaction.value() + (gamma - alpha) * repeats.value()) / beta;
    }

    /** σ₀² + σ₁² + σ₂²: the variance of one result from any laboratory. */
    public Variance reproducibility() {
        return Satterthwaite.sum(terms());
    }

    public VarianceSum reproducibilityTerms() {
        return Variance.sum(terms());
    }

    private Variance[] terms() {
        return new Variance[] {
            new Variance(laboratories.value() / beta, laboratories.df()),
            new Variance((0.5 - 1 / beta) * interaction.value(), interaction.df()),
            new Variance((1 - gamma / 2 + (gamma - alpha) / beta) * repeats.value(), repeats.df())
        };
    }
}
