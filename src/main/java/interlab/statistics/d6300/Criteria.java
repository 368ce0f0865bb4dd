package interlab.statistics.d6300;

import interlab.statistics.Quantiles;

/** The 1 % points of the outlier tests. They agree with the values that the practice quotes from its tables. */
public final class Criteria {
    private static final double LEVEL = 0.01;

    private Criteria() {}

    /** For the largest of n variances on v degrees of freedom each, over their sum. */
    public static double cochran(int n, int v) {
        return 1 / (1 + (n - 1) / Quantiles.upperF(LEVEL / n, v, (n - 1) * v));
    }

    /** For the largest of n deviations over the root of a sum of squares with v further degrees of freedom. */
    public static double hawkins(int n, int v) {
        double t = Quantiles.twoSidedT(LEVEL / n, n + v - 2);
        return t * Math.sqrt((n - 1) / (n * (n + v - 2 + t * t)));
    }

    /** For the largest of n variances over the pooled rest (7.4.4). */
    public static double varianceRatio(int n, int df, int restDf) {
        return Quantiles.upperF(LEVEL / n, df, restDf);
    }
}
