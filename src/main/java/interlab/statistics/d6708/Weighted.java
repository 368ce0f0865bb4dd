package interlab.statistics.d6708;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/** Sums in which each material counts by one over the square of an error. Quotients come first, so that no square overflows. */
final class Weighted {
    private Weighted() {}

    static double mean(List<MeanPair> pairs, ToDoubleFunction<MeanPair> value, ToDoubleFunction<MeanPair> error) {
        double least = pairs.stream().mapToDouble(error).min().orElseThrow();
        double sum = 0;
        double weights = 0;
        for (MeanPair pair : pairs) {
            double root = least / error.applyAsDouble(pair);
            sum += root * root * value.applyAsDouble(pair);
            weights += root * root;
        }
        return sum / weights;
    }

    static double squares(List<MeanPair> pairs, ToDoubleFunction<MeanPair> value, ToDoubleFunction<MeanPair> error) {
        return pairs.stream()
                .mapToDouble(pair -> Math.pow(value.applyAsDouble(pair) / error.applyAsDouble(pair), 2))
                .sum();
    }

    /** The total sum of squares about the weighted mean (Eq 4, 5). */
    static double total(List<MeanPair> pairs, ToDoubleFunction<MeanPair> value, ToDoubleFunction<MeanPair> error) {
        double mean = mean(pairs, value, error);
        return squares(pairs, pair -> value.applyAsDouble(pair) - mean, error);
    }

    /** Of X and Y, with the weights of a line of slope b. Neither may be constant. */
    static double correlation(List<MeanPair> pairs, double b) {
        ToDoubleFunction<MeanPair> error = pair -> pair.standardError(b);
        return Math.max(
                -1, Math.min(1, deviations(pairs, MeanPair::x, error).cosine(deviations(pairs, MeanPair::y, error))));
    }

    private static RealVector deviations(
            List<MeanPair> pairs, ToDoubleFunction<MeanPair> value, ToDoubleFunction<MeanPair> error) {
        double mean = mean(pairs, value, error);
        RealVector deviations = new ArrayRealVector(pairs.stream()
                .mapToDouble(pair -> (value.applyAsDouble(pair) - mean) / error.applyAsDouble(pair))
                .toArray());
        return deviations.mapDivide(deviations.getLInfNorm());
    }
}
