package interlab.statistics.d6708;

import interlab.statistics.Limit;
import java.util.List;
import java.util.Optional;

/**
 * The between-methods reproducibility, with R_X taken at X and R_Y at Ŷ.
 *
 * <pre>
 * R_XY² = inflation · (b²R_X² + R_Y²) / 2
 * inflation = 1 + 2·1.96²·S(CSS − S + k) / ((S − k)Q)      Q = Σ(b²R_X(Xᵢ)² + R_Y(Yᵢ)²) / (b²s_Xᵢ² + s_Yᵢ²)
 * </pre>
 *
 * Without sample-specific biases the inflation is 1, which gives Eq 22. Its formula is reconstructed and unconfirmed.
 */
public record BetweenMethods(LineFit line, Limit x, Limit y, double inflation) {
    private static final double Z = 1.96;

    /** Empty after a failed assessment, and when the inflation needs a limit at a mean where it has no value. */
    public static Optional<BetweenMethods> of(Assessment assessment, Limit x, Limit y) {
        if (!assessment.outcome().passed()) {
            return Optional.empty();
        }
        LineFit line = assessment.chosen().orElseThrow();
        if (!assessment.outcome().randomBiases()) {
            return Optional.of(new BetweenMethods(line, x, y, 1));
        }
        List<MeanPair> pairs = assessment.pairs();
        double q = Weighted.squares(
                pairs, pair -> combined(line, x.at(pair.x()), y.at(pair.y())), pair -> pair.standardError(line.b()));
        int df = pairs.size() - line.correction().terms();
        double inflation = 1 + 2 * Z * Z * pairs.size() * (line.css() - df) / (df * q);
        return Double.isFinite(inflation) ? Optional.of(new BetweenMethods(line, x, y, inflation)) : Optional.empty();
    }

    /** Empty where either method's limit has no value, or both are zero. */
    public Optional<Double> at(double level) {
        return Optional.of(combined(line, x.at(level), y.at(line.predict(level))) * Math.sqrt(inflation / 2))
                .filter(limit -> Double.isFinite(limit) && limit > 0);
    }

    private static double combined(LineFit line, double limitX, double limitY) {
        return limitX >= 0 && limitY >= 0 ? Math.hypot(line.b() * limitX, limitY) : Double.NaN;
    }
}
