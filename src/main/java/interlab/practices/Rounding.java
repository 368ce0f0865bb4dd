package interlab.practices;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How one column of figures is shown: rounded once, ties to even, with the same number of places throughout. */
public record Rounding(int places) {
    /** Stands where a figure cannot be computed. */
    public static final String MISSING = "—";

    /** For h, k and their critical values (E691 15.7). */
    public static final Rounding CONSISTENCY = new Rounding(2);

    private static final int WIDEST = 24;
    private static final MathContext WIDE_FIGURE = new MathContext(18, RoundingMode.HALF_EVEN);

    /** Drops the noise of binary arithmetic, which would otherwise decide a tie. */
    private static final MathContext TRUSTED_IN_A_DOUBLE = new MathContext(13, RoundingMode.HALF_EVEN);

    /** Two places more than the results have (E691 15.1.2). */
    public static Rounding ofMeans(int decimals) {
        return new Rounding(decimals + 2);
    }

    /** As for means, but never under three significant figures (E691 15.1.2). */
    public static Rounding ofDeviations(int decimals, Stream<? extends @Nullable BigDecimal> column) {
        return ofMeans(decimals).showing(3, column);
    }

    /** As many places as the results that r and R are compared with, but never under two significant figures. */
    public static Rounding ofLimits(int decimals, Stream<? extends @Nullable BigDecimal> column) {
        return new Rounding(decimals).showing(2, column);
    }

    /** Widened until each of the figures, zero apart, has that many significant ones. */
    public Rounding showing(int significant, Stream<? extends @Nullable BigDecimal> figures) {
        return new Rounding(figures.mapToInt(figure -> figure == null || figure.signum() == 0
                        ? places
                        : significant - figure.precision() + figure.scale())
                .reduce(places, Math::max));
    }

    public String show(@Nullable BigDecimal figure) {
        if (figure == null) {
            return MISSING;
        }
        BigDecimal rounded = figure.setScale(places, RoundingMode.HALF_EVEN);
        String plain = rounded.toPlainString();
        if (plain.length() <= WIDEST) {
            return plain;
        }
        // Too wide for any table, so it takes an exponent.
        boolean tooManyDigits = rounded.precision() > WIDE_FIGURE.getPrecision();
        return (tooManyDigits ? figure.round(WIDE_FIGURE) : rounded)
                .stripTrailingZeros()
                .toString();
    }

    public String show(@Nullable Double figure) {
        return figure == null ? MISSING : show(BigDecimal.valueOf(figure).round(TRUSTED_IN_A_DOUBLE));
    }
}
