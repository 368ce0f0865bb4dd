package interlab.practices;

import interlab.statistics.Bias;
import interlab.statistics.ConfidenceInterval;
import interlab.statistics.PrecisionIntervals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds an object of {@link PropertyAnalysis#figures()}, which keeps its order and its nulls. */
public final class Figures {
    /** More than a double holds, and short of the digits that only the working arithmetic needs. */
    private static final MathContext DIGITS = new MathContext(20, RoundingMode.HALF_EVEN);

    private final Map<String, @Nullable Object> figures = new LinkedHashMap<>();

    public static Map<String, @Nullable Object> of(Bias bias) {
        Bias.Interval interval = bias.interval();
        return new Figures()
                .with("reference", bias.reference())
                .with("value", bias.value())
                .with("percent", bias.percent())
                .with("low", interval == null ? null : interval.low())
                .with("high", interval == null ? null : interval.high())
                .with("significant", interval == null ? null : interval.excludesZero())
                .toMap();
    }

    public static @Nullable Map<String, @Nullable Object> of(@Nullable ConfidenceInterval interval) {
        return interval == null
                ? null
                : new Figures()
                        .with("low", interval.low())
                        .with("high", interval.high())
                        .toMap();
    }

    /** Adds "repeatability" and "reproducibility", each followed by the kind of figure and "Interval". */
    public Figures withIntervals(String kind, PrecisionIntervals intervals) {
        return with("repeatability" + kind + "Interval", of(intervals.repeatability()))
                .with("reproducibility" + kind + "Interval", of(intervals.reproducibility()));
    }

    public Figures with(String name, @Nullable Object value) {
        figures.put(name, value instanceof BigDecimal number ? canonical(number) : value);
        return this;
    }

    public Map<String, @Nullable Object> toMap() {
        return Collections.unmodifiableMap(figures);
    }

    /** One spelling for each value, since figures are hashed: 100, never 100.0 or 1E+2. */
    private static BigDecimal canonical(BigDecimal number) {
        BigDecimal rounded = number.round(DIGITS);
        // Zeros are stripped one at a time, which is quick only once the digits fit a long.
        BigDecimal brief = rounded.round(MathContext.DECIMAL64);
        BigDecimal bare = (brief.compareTo(rounded) == 0 ? brief : rounded).stripTrailingZeros();
        return bare.scale() < 0 && bare.precision() - bare.scale() <= DIGITS.getPrecision() ? bare.setScale(0) : bare;
    }
}
