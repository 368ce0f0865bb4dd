package interlab.agreement;

import interlab.practices.Wording;
import interlab.statistics.Limit;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one method's reproducibility.
 *
 * @param limit R against level; without it there is a correction but no interval
 */
public record Reproducibility(int df, @Nullable Limit limit) {
    public static final int MAX_DF = 1_000_000;

    /** R = coefficient · level^exponent. */
    public static Reproducibility power(int df, double coefficient, double exponent) {
        return new Reproducibility(df, Limit.power(coefficient, exponent));
    }

    public String describe(String level) {
        return (limit == null ? "R not given; " : "R = " + limit.formula(level) + ", with ")
                + Wording.count(df, "degree", "degrees") + " of freedom";
    }
}
