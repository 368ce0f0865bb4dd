package interlab.statistics.d6708;

import interlab.statistics.Quantiles;

/** A statistic beside its critical value at the 5 % level. */
public record Significance(double statistic, double critical) {
    static final double LEVEL = 0.05;

    static Significance ofF(double ratio, int numeratorDf, int denominatorDf) {
        return new Significance(ratio, Quantiles.upperF(LEVEL, numeratorDf, denominatorDf));
    }

    public boolean significant() {
        return statistic > critical;
    }
}
