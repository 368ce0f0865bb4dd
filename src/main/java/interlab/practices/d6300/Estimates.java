package interlab.practices.d6300;

import interlab.practices.Datum;
import interlab.practices.MaterialData;
import interlab.practices.PilotRatios;
import interlab.practices.PropertyData;
import interlab.practices.TestResults;
import interlab.statistics.Transformation;
import interlab.statistics.d6300.Observation;
import interlab.statistics.d6300.PrecisionLimit;
import interlab.statistics.d6300.ResultArray;
import interlab.statistics.d6300.TwoWayAnova;
import interlab.statistics.d6300.Variance;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * What section 8 gives. A part that the data cannot give is null.
 *
 * @param anova on the scale of R
 * @param anovaWithin on the scale of r, if that has its own
 */
record Estimates(
        @Nullable TwoWayAnova anova,
        @Nullable TwoWayAnova anovaWithin,
        @Nullable PrecisionLimit repeatability,
        @Nullable PrecisionLimit reproducibility,
        @Nullable PrecisionLimit determinability) {
    static final Estimates NONE = new Estimates(null, null, null, null, null);

    static Estimates of(PropertyData data, List<Observation> kept, ScaleChoice scales) {
        ResultArray within = new ResultArray(kept, scales.within());
        TwoWayAnova anova =
                TwoWayAnova.of(new ResultArray(kept, scales.between())).orElse(null);
        return new Estimates(
                anova,
                scales.separate() ? TwoWayAnova.of(within).orElse(null) : null,
                TwoWayAnova.repeats(within)
                        .map(variance -> new PrecisionLimit(variance, scales.within()))
                        .orElse(null),
                anova == null ? null : new PrecisionLimit(anova.reproducibility(), scales.between()),
                determinability(data, scales.within()));
    }

    /** As r, on the determinations within each test result that counts. */
    private static @Nullable PrecisionLimit determinability(PropertyData data, Transformation scale) {
        TestResults results = new TestResults(data);
        double squares = 0;
        int df = 0;
        for (MaterialData material : results.averaged() ? MaterialData.of(data) : List.<MaterialData>of()) {
            for (List<Datum> cell : material.byLaboratory().values()) {
                for (List<Datum> determinations : results.split(cell).values()) {
                    double[] values = TestResults.usable(determinations).stream()
                            .mapToDouble(BigDecimal::doubleValue)
                            .toArray();
                    if (!DoubleStream.of(values).allMatch(scale::accepts)) {
                        return null;
                    } else if (values.length > 1) {
                        df += values.length - 1;
                        squares += (values.length - 1)
                                * StatUtils.variance(DoubleStream.of(values)
                                        .map(scale::apply)
                                        .toArray());
                    }
                }
            }
        }
        return df == 0 ? null : new PrecisionLimit(new Variance(squares / df, df), scale);
    }

    static @Nullable BigDecimal at(@Nullable PrecisionLimit limit, BigDecimal level) {
        return limit == null ? null : finite(limit.limit().at(level.doubleValue()));
    }

    static @Nullable BigDecimal finite(@Nullable Double figure) {
        return figure == null || !Double.isFinite(figure) ? null : BigDecimal.valueOf(figure);
    }

    /** P and Q of 6.4.3, for planning a study after this one. A negative component counts as zero. */
    Optional<PilotRatios> ratios(boolean levelDependent) {
        if (anova == null || anova.repeats().value() == 0) {
            return Optional.empty();
        }
        double repeats = anova.repeats().value();
        return Optional.of(new PilotRatios(
                ratio(anova.interactionComponent() / repeats),
                ratio(anova.laboratoriesComponent() / repeats),
                levelDependent));
    }

    private static BigDecimal ratio(double value) {
        return BigDecimal.valueOf(Math.max(0, value)).setScale(2, RoundingMode.HALF_EVEN);
    }
}
