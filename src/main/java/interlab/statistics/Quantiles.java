package interlab.statistics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.TDistribution;

/** Percentage points of t, F and χ². Each takes a root search, and a study asks for the same few many times over. */
public final class Quantiles {
    private static final double ACCURACY = 1e-12;
    private static final Map<T, Double> T_POINTS = new ConcurrentHashMap<>();
    private static final Map<F, Double> F_POINTS = new ConcurrentHashMap<>();

    private static final Map<ChiSquare, Double> CHI_SQUARE_POINTS = new ConcurrentHashMap<>();

    private record ChiSquare(double probability, int df) {
        double solve() {
            return new ChiSquaredDistribution(null, df, ACCURACY).inverseCumulativeProbability(probability);
        }
    }

    private record T(double level, int df) {
        double solve() {
            return new TDistribution(null, df, ACCURACY).inverseCumulativeProbability(1 - level / 2);
        }
    }

    private record F(double level, int numeratorDf, int denominatorDf) {
        double solve() {
            return new FDistribution(null, numeratorDf, denominatorDf, ACCURACY)
                    .inverseCumulativeProbability(1 - level);
        }
    }

    private Quantiles() {}

    /** The value that |t| exceeds with probability {@code level}. */
    public static double twoSidedT(double level, int df) {
        return T_POINTS.computeIfAbsent(new T(level, df), T::solve);
    }

    /** The value that χ² stays below with this probability. */
    public static double chiSquare(double probability, int df) {
        return CHI_SQUARE_POINTS.computeIfAbsent(new ChiSquare(probability, df), ChiSquare::solve);
    }

    /** The value that F exceeds with probability {@code level}. */
    public static double upperF(double level, int numeratorDf, int denominatorDf) {
        return F_POINTS.computeIfAbsent(new F(level, numeratorDf, denominatorDf), F::solve);
    }
}
