package interlab.statistics.d6300;

import interlab.statistics.Limit;
import interlab.statistics.Quantiles;
import interlab.statistics.Transformation;

/** r, R or determinability: |dx/dy| · t · √(2s²), with t at two-sided 5 % on the degrees of freedom of s². */
public record PrecisionLimit(Variance variance, Transformation scale) {
    private static final double LEVEL = 0.05;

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
