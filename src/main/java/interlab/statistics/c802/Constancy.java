package interlab.statistics.c802;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** How nearly a figure is the same on all materials, which the practice leaves to the eye (8.4.1). */
public final class Constancy {
    private Constancy() {}

    /**
     * The sum of squares of the logarithms about their mean, for both precisions. It has no unit, so deviations and
     * coefficients can be compared. Zeros are passed over.
     */
    public static double scatter(List<Indexes> materials) {
        double squares = 0;
        for (double[] logs : logarithms(materials)) {
            double mean = Arrays.stream(logs).average().orElse(0);
            squares +=
                    Arrays.stream(logs).map(log -> (log - mean) * (log - mean)).sum();
        }
        return squares;
    }

    /** Whether, in either precision, one material's figure is more than so many times another's. */
    public static boolean variesBeyond(double factor, List<Indexes> materials) {
        return logarithms(materials).stream()
                .map(logs -> Arrays.stream(logs).summaryStatistics())
                .anyMatch(logs -> logs.getMax() - logs.getMin() > Math.log10(factor));
    }

    private static List<double[]> logarithms(List<Indexes> materials) {
        return Indexes.columns(materials).stream()
                .map(column -> column.stream()
                        .filter(figure -> figure.signum() > 0)
                        .mapToDouble(Constancy::log)
                        .toArray())
                .toList();
    }

    /** Also of a figure too large or too small for a double. */
    private static double log(BigDecimal figure) {
        int exponent = figure.precision() - figure.scale();
        return exponent + Math.log10(figure.scaleByPowerOfTen(-exponent).doubleValue());
    }
}
