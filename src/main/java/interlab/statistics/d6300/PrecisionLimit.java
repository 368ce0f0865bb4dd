package interlab.statistics.d6300;

import interlab.statistics.ConfidenceInterval;
import interlab.statistics.Limit;
import interlab.statistics.Quantiles;
import interlab.statistics.Transformation;
import interlab.statistics.VarianceSum;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** r, R or determinability: |dx/dy| · t · √(2s²), with t at two-sided 5 % on the degrees of freedom of s². */
public record PrecisionLimit(Variance variance, Transformation scale) {
    private static final double LEVEL = 0.05;

    /** Student's t on unlimited degrees of freedom. */
    private static final double NORMAL = Math.sqrt(Quantiles.chiSquare(1 - LEVEL, 1));

    /** Of the coefficient, when the variance is a single mean square. */
    public @Nullable ConfidenceInterval interval() {
        return interval(Variance.sum(variance));
    }

    /** Of the coefficient that a study of unlimited size would find, given the terms that make up the variance. */
    public @Nullable ConfidenceInterval interval(VarianceSum terms) {
        ConfidenceInterval sd = terms.interval();
        double coefficient = limit().coefficient();
        return sd == null || !Double.isFinite(coefficient)
                ? null
                : sd.times(BigDecimal.valueOf(scale.constant() * NORMAL * Math.sqrt(2)))
                        .including(BigDecimal.valueOf(coefficient));
    }

    public Limit limit() {
        return new Limit(scale.constant() * Quantiles.twoSidedT(LEVEL, df()) * Math.sqrt(2 * variance.value()), scale);
    }

    /** Of one result at this level, in the unit of the results. */
    public double sd(double level) {
        return scale.constant() * scale.shape(level) * variance.sd();
    }

    public int df() {
        return variance.df();
    }
}
