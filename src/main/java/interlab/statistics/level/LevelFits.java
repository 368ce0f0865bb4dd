package interlab.statistics.level;

import interlab.statistics.Decimals;
import interlab.statistics.OneWayAnova;
import interlab.statistics.PrecisionIntervals;
import interlab.statistics.Quantiles;
import interlab.statistics.VarianceSum;
import interlab.statistics.VarianceSum.Term;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * s_r and s_R of a study, each fitted to every shape that both can take.
 *
 * @param materials how many entered the fits
 * @param low the lowest of their averages
 */
public record LevelFits(List<Both> all, int materials, double low, double high) {

    public record Both(LevelFit repeatability, LevelFit reproducibility) {
        public Shape shape() {
            return repeatability.curve().shape();
        }

        public boolean fits() {
            return repeatability.fits() && reproducibility.fits();
        }

        private double chiSquare() {
            return repeatability.chiSquare() + reproducibility.chiSquare();
        }

        /** Whether the second coefficient earns its place, for either figure. */
        private boolean improvesOn(Both simpler) {
            return Math.max(
                            simpler.repeatability.chiSquare() - repeatability.chiSquare(),
                            simpler.reproducibility.chiSquare() - reproducibility.chiSquare())
                    > Quantiles.chiSquare(1 - LevelFit.SIGNIFICANCE, 1);
        }
    }

    public static LevelFits of(List<OneWayAnova> study) {
        List<OneWayAnova> materials = study.stream().filter(LevelFits::usable).toList();
        // From each material's own ratio, one whose s_R came out low by chance would get the most weight.
        double withinShare = materials.stream()
                .mapToDouble(material -> Decimals.ratio(within(material), total(material)))
                .average()
                .orElse(1);
        List<Spread> within = materials.stream()
                .map(material -> spread(material, within(material), withinDf(material)))
                .toList();
        List<Spread> between = materials.stream()
                .map(material -> spread(material, total(material), totalDf(material, withinShare)))
                .toList();
        List<Both> all = Stream.of(Shape.values())
                .flatMap(shape -> LevelFit.of(shape, within)
                        .flatMap(first -> LevelFit.of(shape, between).map(second -> new Both(first, second)))
                        .stream())
                .toList();
        return new LevelFits(
                all,
                materials.size(),
                within.stream().mapToDouble(Spread::level).min().orElse(0),
                within.stream().mapToDouble(Spread::level).max().orElse(0));
    }

    /** With both deviations, above zero and within the range of a double. */
    public static boolean usable(OneWayAnova material) {
        return material.betweenVariance() != null
                && within(material).doubleValue() >= Double.MIN_NORMAL
                && Double.isFinite(total(material).doubleValue())
                && Double.isFinite(Objects.requireNonNull(material.mean()).doubleValue());
    }

    public Optional<Both> get(Shape shape) {
        return all.stream().filter(both -> both.shape() == shape).findFirst();
    }

    /** Of the shapes that fit both figures, the best with one coefficient, unless a second does significantly better. */
    public Optional<Both> suggested() {
        Optional<Both> simple = best(both -> both.fits() && both.shape().coefficients == 1);
        return best(both -> both.fits() && both.shape().coefficients == 2)
                .filter(richer -> simple.map(richer::improvesOn).orElse(true))
                .or(() -> simple);
    }

    public Optional<Both> closest() {
        return best(both -> true);
    }

    private Optional<Both> best(Predicate<Both> among) {
        return all.stream().filter(among).min(Comparator.comparingDouble(Both::chiSquare));
    }

    private static Spread spread(OneWayAnova material, BigDecimal variance, double df) {
        return new Spread(Objects.requireNonNull(material.mean()).doubleValue(), Math.sqrt(variance.doubleValue()), df);
    }

    private static BigDecimal within(OneWayAnova material) {
        return Objects.requireNonNull(material.withinVariance());
    }

    private static BigDecimal total(OneWayAnova material) {
        return within(material).add(Objects.requireNonNull(material.betweenVariance()));
    }

    private static int withinDf(OneWayAnova material) {
        return material.results() - material.laboratories();
    }

    private static double totalDf(OneWayAnova material, double withinShare) {
        double hidden = withinShare * PrecisionIntervals.hiddenShare(material);
        return VarianceSum.of(Term.of(1 - hidden, material.laboratories() - 1), Term.of(hidden, withinDf(material)))
                .df();
    }
}
