package interlab.statistics.d6708;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;

/** The tests of 6.2 to 6.7 in their order, for three materials or more. What follows a failed test is absent. */
public record Assessment(List<MeanPair> pairs, Spread x, Spread y, Optional<Lines> lines, Optional<Choice> choice) {
    /** Whether a method tells the materials apart (6.2). */
    public record Spread(double tss, Significance test) {
        static Spread of(double tss, int materials, int df) {
            return new Spread(tss, Significance.ofF(tss / (materials - 1), materials - 1, df));
        }
    }

    /** Each class's line (6.3), and whether the methods are correlated (6.4). */
    public record Lines(List<LineFit> fits, Significance correlated, double correlation) {
        public LineFit linear() {
            return fits.get(fits.size() - 1);
        }
    }

    /** The chosen class (6.5), and the tests of its residuals (6.6). */
    public record Choice(Selection selection, Significance biases, Significance notNormal) {}

    /** Empty when the means lie exactly on a line, since Eq 19 to 21 divide by the scatter about it. */
    public static Optional<Assessment> of(List<MeanPair> pairs, int dfX, int dfY, boolean proportional) {
        int size = pairs.size();
        Spread x = Spread.of(Weighted.total(pairs, MeanPair::x, MeanPair::seX), size, dfX);
        Spread y = Spread.of(Weighted.total(pairs, MeanPair::y, MeanPair::seY), size, dfY);
        if (!x.test().significant() || !y.test().significant()) {
            return Optional.of(new Assessment(pairs, x, y, Optional.empty(), Optional.empty()));
        }
        List<LineFit> fits = Arrays.stream(Correction.values())
                .filter(correction -> proportional || correction != Correction.PROPORTIONAL)
                .map(correction -> LineFit.of(correction, pairs))
                .toList();
        LineFit linear = fits.get(fits.size() - 1);
        if (linear.css() <= roundingNoise(pairs)) {
            return Optional.empty();
        }
        double ratio = Math.max(0, x.tss() + y.tss() - linear.css()) / size / (linear.css() / (size - 2));
        Lines lines = new Lines(fits, Significance.ofF(ratio, size, size - 2), Weighted.correlation(pairs, linear.b()));
        Optional<Choice> choice =
                lines.correlated().significant() ? Optional.of(choose(fits, pairs)) : Optional.empty();
        return Optional.of(new Assessment(pairs, x, y, Optional.of(lines), choice));
    }

    private static double roundingNoise(List<MeanPair> pairs) {
        return 1e-12
                + 1e-29
                        * (Weighted.squares(pairs, MeanPair::x, MeanPair::seX)
                                + Weighted.squares(pairs, MeanPair::y, MeanPair::seY));
    }

    private static Choice choose(List<LineFit> fits, List<MeanPair> pairs) {
        Selection selection = Selection.of(fits, pairs.size());
        LineFit line = selection.chosen();
        double critical = new ChiSquaredDistribution(
                        null, pairs.size() - line.correction().terms(), 1e-12)
                .inverseCumulativeProbability(1 - Significance.LEVEL);
        return new Choice(
                selection,
                new Significance(line.css(), critical),
                AndersonDarling.of(pairs.stream().mapToDouble(line::residual).toArray()));
    }

    public Optional<LineFit> chosen() {
        return choice.map(made -> made.selection().chosen());
    }

    public Outcome outcome() {
        if (choice.isEmpty()) {
            return lines.isEmpty() ? Outcome.B1 : Outcome.B2;
        }
        boolean biases = choice.get().biases().significant();
        if (choice.get().notNormal().significant()) {
            return biases ? Outcome.B3 : Outcome.B4;
        }
        if (choice.get().selection().chosen().correction() == Correction.NONE) {
            return biases ? Outcome.A2 : Outcome.A1;
        }
        return biases ? Outcome.A4 : Outcome.A3;
    }
}
