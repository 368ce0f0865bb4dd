package interlab.statistics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Where the true value of a standard deviation or a limit lies, with 95 % confidence. */
public record ConfidenceInterval(BigDecimal low, BigDecimal high) {
    /** The percentage points are doubles, so further digits would mean nothing. */
    private static final MathContext DIGITS = new MathContext(12, RoundingMode.HALF_EVEN);

    public ConfidenceInterval {
        low = low.round(DIGITS);
        high = high.round(DIGITS);
    }

    public ConfidenceInterval times(BigDecimal factor) {
        return new ConfidenceInterval(low.multiply(factor), high.multiply(factor));
    }

    /** An interval printed beside an estimate has to hold it, which an approximate one can fail to do. */
    public ConfidenceInterval including(BigDecimal estimate) {
        return new ConfidenceInterval(low.min(estimate), high.max(estimate));
    }

    ConfidenceInterval atLeast(@Nullable ConfidenceInterval other) {
        return other == null ? this : new ConfidenceInterval(low.max(other.low), high.max(other.high));
    }
}
