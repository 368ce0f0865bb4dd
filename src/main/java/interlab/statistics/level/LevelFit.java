package interlab.statistics.level;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.special.Gamma;

/**
 * A curve σ(x) by maximum likelihood, each s² being σ²·χ²/ν. That weights a material by ν/σ², and measures every
 * shape by the same deviance. For a constant, this is the pooled variance and Bartlett's test.
 *
 * <pre>χ² = Σν(s²/σ² − 1 − ln(s²/σ²)) / C      C = 1 + (Σ(1/ν) − 1/Σν) / (3(m − 1))</pre>
 *
 * @param largestMiss the most that a material's deviation differs from the curve, as a share of the curve
 */
public record LevelFit(Curve curve, double chiSquare, int df, double largestMiss) {
    /** Two coefficients, and one degree of freedom to judge them by. */
    public static final int FEWEST_MATERIALS = 3;

    public static final double SIGNIFICANCE = 0.05;
    private static final int GRID = 60;
    private static final int LARGEST_EXPONENT = 100;

    /** Empty with too few materials, with levels that the shape cannot take, or where the coefficients overflow. */
    public static Optional<LevelFit> of(Shape shape, List<Spread> points) {
        DoubleSummaryStatistics levels =
                points.stream().mapToDouble(Spread::level).summaryStatistics();
        double low = levels.getMin();
        double high = levels.getMax();
        if (points.size() < FEWEST_MATERIALS || low == high || (shape.needsPositiveLevels && low <= 0)) {
            return Optional.empty();
        }
        DoubleFunction<Curve> rising = rise -> scaled(outline(shape, rise, low, high), points);
        Curve curve = rising.apply(
                shape.coefficients == 1 ? 0 : bestRise(rise -> deviance(rising.apply(rise), points), points));
        double deviance = deviance(curve, points);
        if (deviance == Double.MAX_VALUE || !printable(curve.a()) || !printable(curve.b())) {
            return Optional.empty();
        }
        return Optional.of(new LevelFit(
                curve,
                deviance / bartlett(points),
                points.size() - shape.coefficients,
                points.stream()
                        .mapToDouble(point -> Math.abs(point.sd() / curve.at(point.level()) - 1))
                        .max()
                        .orElseThrow()));
    }

    /** The chance of a misfit at least this large if the shape is the true one. */
    public double probability() {
        return Gamma.regularizedGammaQ(df / 2.0, chiSquare / 2);
    }

    public boolean fits() {
        return probability() >= SIGNIFICANCE;
    }

    /** A power over a narrow range can take a coefficient at the very edge of a double. */
    private static boolean printable(double coefficient) {
        return coefficient == 0 || Math.abs(Math.log10(Math.abs(coefficient))) <= LARGEST_EXPONENT;
    }

    /** The curve but for a factor. It rises by e^rise over the range, so a line stays above zero there. */
    private static Curve outline(Shape shape, double rise, double low, double high) {
        double slope = StrictMath.expm1(rise) / (high - low);
        return switch (shape) {
            case CONSTANT -> new Curve(shape, 1, 0);
            case PROPORTIONAL -> new Curve(shape, 0, 1 / low);
            case LINEAR -> new Curve(shape, 1 - slope * low, slope);
            case POWER -> {
                double exponent = rise / StrictMath.log(high / low);
                yield new Curve(shape, StrictMath.pow(low, -exponent), exponent);
            }
        };
    }

    /** The best factor needs no search: it is the pooled ratio of the deviations to the outline. */
    private static Curve scaled(Curve outline, List<Spread> points) {
        double squares = 0;
        double df = 0;
        for (Spread point : points) {
            double ratio = point.sd() / outline.at(point.level());
            squares += point.df() * ratio * ratio;
            df += point.df();
        }
        return outline.times(Math.sqrt(squares / df));
    }

    /** A grid comes first, since a line can have more than one local minimum. */
    private static double bestRise(DoubleUnaryOperator deviance, List<Spread> points) {
        DoubleSummaryStatistics logs =
                points.stream().mapToDouble(point -> StrictMath.log(point.sd())).summaryStatistics();
        double step = 3 * (logs.getMax() - logs.getMin() + 1) / GRID;
        double start = 0;
        double least = deviance.applyAsDouble(0);
        for (int i = -GRID; i <= GRID; i++) {
            double here = deviance.applyAsDouble(i * step);
            if (here < least) {
                least = here;
                start = i * step;
            }
        }
        return new BrentOptimizer(1e-10, 1e-10)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(deviance::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(start - step, start + step, start))
                .getPoint();
    }

    /** The largest double for a curve that is not finite and above zero at every material. */
    private static double deviance(Curve curve, List<Spread> points) {
        double sum = 0;
        for (Spread point : points) {
            double ratio = point.sd() / curve.at(point.level());
            sum += point.df() * (ratio * ratio - 1 - 2 * StrictMath.log(ratio));
        }
        return Double.isFinite(sum) ? Math.max(0, sum) : Double.MAX_VALUE;
    }

    private static double bartlett(List<Spread> points) {
        double inverses = points.stream().mapToDouble(point -> 1 / point.df()).sum();
        return 1 + (inverses - 1 / points.stream().mapToDouble(Spread::df).sum()) / (3.0 * (points.size() - 1));
    }
}
