package interlab.statistics.d2777;

import interlab.statistics.Decimals;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The figures that are stated in percent. Each is null when a term is missing or its base is unfit. */
public final class Percent {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private Percent() {}

    /** 100(x̄ − b)/c, with b the background and c the true value. */
    public static @Nullable BigDecimal recovery(
            @Nullable BigDecimal mean, BigDecimal background, @Nullable BigDecimal trueValue) {
        return mean == null || trueValue == null || trueValue.signum() == 0
                ? null
                : Decimals.divide(mean.subtract(background).multiply(HUNDRED), trueValue);
    }

    /** Eq 6: 100(x̄ − b − c)/c. */
    public static @Nullable BigDecimal bias(@Nullable BigDecimal recovery) {
        return recovery == null ? null : recovery.subtract(HUNDRED);
    }

    /** A deviation relative to a mean, which has a meaning only when the mean is above zero. */
    public static @Nullable BigDecimal relative(@Nullable BigDecimal sd, @Nullable BigDecimal mean) {
        return sd == null || mean == null || mean.signum() <= 0 ? null : Decimals.divide(sd.multiply(HUNDRED), mean);
    }
}
