package interlab.statistics.d6300;

import interlab.statistics.Quantiles;
import interlab.statistics.Transformation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/**
 * How the standard deviations depend on level (7.2.5): ln(sd) = b₀ + b₁u + b₂T + b₃Tu by weighted least squares. T is
 * 1 for D and −2 for d, each weight is twice the degrees of freedom, and a deviation of zero is left out. A fit to D
 * or d alone has only b₀ and b₁.
 *
 * @param df the points less the terms
 */
public record LevelRegression(List<Term> terms, int df) {
    public static final int LABORATORIES = 1;
    public static final int REPEATS = -2;

    private static final double LEVEL = 0.05;
    private static final double SINGULAR = 1e-9;
    private static final double[] USUAL_EXPONENTS = {1 / 4.0, 1 / 3.0, 1 / 2.0, 2 / 3.0, 3 / 4.0, 1, 4 / 3.0, 3 / 2.0, 2
    };

    public record Term(double estimate, double standardError) {}

    /** Empty when a mean has no u, or the points are too few or all at one level. */
    public static Optional<LevelRegression> of(List<SampleSpread> samples, Transformation family) {
        return fit(samples, family, List.of(LABORATORIES, REPEATS));
    }

    /** For {@link #LABORATORIES} or for {@link #REPEATS}. */
    public static Optional<LevelRegression> alone(List<SampleSpread> samples, Transformation family, int dummy) {
        return fit(samples, family, List.of(dummy));
    }

    private static Optional<LevelRegression> fit(
            List<SampleSpread> samples, Transformation family, List<Integer> dummies) {
        int size = 2 * dummies.size();
        List<double[]> rows = new ArrayList<>();
        List<Double> responses = new ArrayList<>();
        for (SampleSpread sample : samples) {
            double u = Math.log(family.regressand(sample.mean()));
            for (int dummy : dummies) {
                Variance variance = dummy == LABORATORIES ? sample.laboratories() : sample.repeats();
                if (variance != null && variance.value() > 0) {
                    double root = Math.sqrt(2.0 * variance.df());
                    rows.add(DoubleStream.of(1, u, dummy, dummy * u)
                            .limit(size)
                            .map(x -> x * root)
                            .toArray());
                    responses.add(Math.log(variance.sd()) * root);
                }
            }
        }
        if (rows.size() <= size || rows.stream().anyMatch(row -> !Double.isFinite(row[1]))) {
            return Optional.empty();
        }
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression(SINGULAR);
        regression.setNoIntercept(true);
        regression.newSampleData(responses.stream().mapToDouble(y -> y).toArray(), rows.toArray(double[][]::new));
        try {
            double[] estimates = regression.estimateRegressionParameters();
            double[] errors = regression.estimateRegressionParametersStandardErrors();
            return Optional.of(new LevelRegression(
                    IntStream.range(0, size)
                            .mapToObj(i -> new Term(estimates[i], errors[i]))
                            .toList(),
                    rows.size() - size));
        } catch (SingularMatrixException e) {
            return Optional.empty();
        }
    }

    public Term slope() {
        return terms.get(1);
    }

    public double criticalT() {
        return Quantiles.twoSidedT(LEVEL, df);
    }

    /** At two-sided 5 %. An exact fit has no error, and rounding alone is then no difference. */
    public boolean differs(Term term, double from) {
        return Math.abs(term.estimate() - from) > Math.max(SINGULAR, criticalT() * term.standardError());
    }

    /** Whether D and d follow the level differently, so that r and R need a transformation each (7.2.6). */
    public boolean slopesDiffer() {
        return terms.size() > 2 && differs(terms.get(3), 0);
    }

    /** The fitted standard deviation where u is the logarithm of {@code regressand}. */
    public double sd(double regressand, int dummy) {
        double u = Math.log(regressand);
        double[] factors = {1, u, dummy, dummy * u};
        return Math.exp(IntStream.range(0, terms.size())
                .mapToDouble(i -> terms.get(i).estimate() * factors[i])
                .sum());
    }

    /** Ours: the nearest usual exponent if it is within one standard error of b₁, and otherwise b₁ to two places. */
    public Transformation suggestion() {
        double slope = slope().estimate();
        if (!differs(slope(), 0)) {
            return Transformation.NONE;
        }
        double nearest = DoubleStream.of(USUAL_EXPONENTS)
                .boxed()
                .min(Comparator.comparingDouble(usual -> Math.abs(usual - slope)))
                .orElseThrow();
        return Transformation.power(
                Math.abs(nearest - slope) <= slope().standardError() ? nearest : Math.round(slope * 100) / 100.0, 0);
    }
}
