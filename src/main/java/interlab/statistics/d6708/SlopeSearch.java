package interlab.statistics.d6708;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Finds the slope with the least CSS. The iteration of 6.3.3 and 6.3.4 never stops on a falling line and can settle on
 * a maximum, so this scans the line's angle and refines each dip. On ordinary data the two agree.
 */
final class SlopeSearch {
    private static final int DECADES = 8;
    private static final int STEPS_PER_DECADE = 60;

    /** Even in the logarithm of the slope, which treats both methods alike, and once around to the first again. */
    private static final double[] ANGLES = angles();

    private record Closeness(double css, double derivative) {}

    private final List<MeanPair> scaled;
    private final double unit;
    private final boolean intercept;

    SlopeSearch(List<MeanPair> pairs, boolean intercept) {
        double unitX =
                StatUtils.percentile(pairs.stream().mapToDouble(MeanPair::seX).toArray(), 50);
        double unitY =
                StatUtils.percentile(pairs.stream().mapToDouble(MeanPair::seY).toArray(), 50);
        double originX = intercept ? Weighted.mean(pairs, MeanPair::x, MeanPair::seX) : 0;
        double originY = intercept ? Weighted.mean(pairs, MeanPair::y, MeanPair::seY) : 0;
        this.intercept = intercept;
        unit = unitY / unitX;
        scaled = pairs.stream()
                .map(pair -> new MeanPair(
                        (pair.x() - originX) / unitX,
                        pair.seX() / unitX,
                        (pair.y() - originY) / unitY,
                        pair.seY() / unitY))
                .toList();
    }

    double best() {
        double best = Math.PI / 4;
        double before = at(ANGLES[0]).derivative();
        for (int i = 1; i < ANGLES.length; i++) {
            double after = at(ANGLES[i]).derivative();
            if (before < 0 && after >= 0) {
                double dip = new BrentSolver(1e-15, 1e-18, 0)
                        .solve(10_000, angle -> at(angle).derivative(), ANGLES[i - 1], ANGLES[i]);
                best = at(dip).css() < at(best).css() ? dip : best;
            }
            before = after;
        }
        return Math.tan(best) * unit;
    }

    private Closeness at(double angle) {
        double sin = Math.sin(angle);
        double cos = Math.cos(angle);
        ToDoubleFunction<MeanPair> error =
                pair -> Math.sqrt(Math.pow(cos * pair.seY(), 2) + Math.pow(sin * pair.seX(), 2));
        double centerX = intercept ? Weighted.mean(scaled, MeanPair::x, error) : 0;
        double centerY = intercept ? Weighted.mean(scaled, MeanPair::y, error) : 0;
        double css = 0;
        double derivative = 0;
        for (MeanPair pair : scaled) {
            double spread = error.applyAsDouble(pair);
            double x = (pair.x() - centerX) / spread;
            double y = (pair.y() - centerY) / spread;
            double residual = cos * y - sin * x;
            double widening = sin * cos * (Math.pow(pair.seX() / spread, 2) - Math.pow(pair.seY() / spread, 2));
            css += residual * residual;
            derivative -= 2 * residual * (sin * y + cos * x + residual * widening);
        }
        return new Closeness(css, derivative);
    }

    private static double[] angles() {
        double[] sorted = IntStream.rangeClosed(-DECADES * STEPS_PER_DECADE, DECADES * STEPS_PER_DECADE)
                .mapToDouble(step -> Math.atan(Math.pow(10, (double) step / STEPS_PER_DECADE)))
                .flatMap(angle -> DoubleStream.of(angle, -angle))
                .sorted()
                .toArray();
        return DoubleStream.concat(Arrays.stream(sorted), DoubleStream.of(sorted[0] + Math.PI))
                .toArray();
    }
}
