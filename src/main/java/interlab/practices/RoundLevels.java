package interlab.practices;

import interlab.statistics.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/** The levels of a table of typical values. */
public final class RoundLevels {
    private static final int MOST = 10;
    private static final int WIDE = 20;
    private static final int THREE_DIGITS = 3;

    private RoundLevels() {}

    /** Within the range: 1, 2, 5, 10 and so on for a wide one, and even steps for any other. */
    public static List<BigDecimal> between(BigDecimal low, BigDecimal high) {
        if (low.compareTo(high) >= 0) {
            return List.of(low.round(new MathContext(THREE_DIGITS)));
        }
        if (low.signum() > 0 && high.compareTo(Decimals.times(low, WIDE)) >= 0) {
            List<BigDecimal> levels =
                    from(low).takeWhile(level -> level.compareTo(high) <= 0).toList();
            return levels.size() <= MOST
                    ? levels
                    : levels.stream()
                            .filter(level -> level.unscaledValue().equals(BigInteger.ONE))
                            .toList();
        }
        BigDecimal step =
                from(Decimals.divide(high.subtract(low), MOST - 1)).findFirst().orElseThrow();
        return Stream.iterate(
                        low.divide(step, 0, RoundingMode.CEILING).multiply(step),
                        level -> level.compareTo(high) <= 0,
                        level -> level.add(step))
                .toList();
    }

    /** The rising round numbers that are no less than this. */
    private static Stream<BigDecimal> from(BigDecimal least) {
        int power = least.precision() - least.scale() - 1;
        return Stream.iterate(0, i -> i + 1)
                .map(i -> BigDecimal.valueOf(List.of(1, 2, 5).get(i % 3), -(power + i / 3)))
                .filter(level -> level.compareTo(least) >= 0);
    }
}
