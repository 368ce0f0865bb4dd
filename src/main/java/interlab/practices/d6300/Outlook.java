package interlab.practices.d6300;

import interlab.practices.PilotRatios;
import interlab.practices.Planner;
import interlab.statistics.ConfidenceInterval;
import interlab.statistics.PrecisionIntervals;
import interlab.statistics.Transformation;
import interlab.statistics.VarianceSum;
import interlab.statistics.d6300.PrecisionLimit;
import interlab.statistics.d6300.Variance;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The planner of a study whose limits are pooled over all materials and carry Student's t. */
final class Outlook {
    private static final int USUAL_LABORATORIES = 6;
    private static final int USUAL_MATERIALS = 6;

    private Outlook() {}

    static Planner planner(@Nullable PilotRatios pilot) {
        double interaction = pilot == null ? 0 : pilot.interaction().doubleValue();
        double between = pilot == null ? 0 : interaction + pilot.laboratories().doubleValue();
        BigDecimal ratio = pilot == null
                ? Planner.USUAL_RATIO
                : BigDecimal.valueOf(Math.sqrt(1 + between)).setScale(2, RoundingMode.HALF_EVEN);
        return new Planner(
                "r",
                "R",
                Set.of(Planner.Lever.MATERIALS, Planner.Lever.RATIO),
                new Planner.Size(USUAL_LABORATORIES, 2, USUAL_MATERIALS, ratio),
                2,
                between == 0 ? Planner.USUAL_SHARE : interaction / between,
                "r and R are pooled over the materials, each tested twice."
                        + (pilot == null ? "" : " The pilot’s P and Q give a ratio of " + ratio.toPlainString() + "."),
                expected -> new PrecisionIntervals(
                        relative(expected.repeatability()), relative(expected.reproducibility())));
    }

    private static @Nullable ConfidenceInterval relative(VarianceSum sum) {
        PrecisionLimit limit = new PrecisionLimit(
                new Variance(sum.variance().doubleValue(), (int) Math.round(sum.df())), Transformation.NONE);
        ConfidenceInterval interval = limit.interval(sum);
        return interval == null
                ? null
                : interval.times(BigDecimal.valueOf(1 / limit.limit().coefficient()));
    }
}
