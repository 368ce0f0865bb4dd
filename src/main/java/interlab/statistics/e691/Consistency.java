package interlab.statistics.e691;

import org.jspecify.annotations.Nullable;

/** A cell's h or k with its critical value (17.1). Both are compared unrounded, and a missing one flags nothing. */
public record Consistency(@Nullable Double value, @Nullable Double critical) {
    /** The significance level of the critical values (17.1). */
    static final double LEVEL = 0.005;

    /** 17.1.1 has values marked that approach the critical one, and leaves open how closely. */
    private static final double NEAR = 0.9;

    public boolean beyond() {
        return value != null && critical != null && Math.abs(value) > critical;
    }

    public boolean near() {
        return value != null && critical != null && Math.abs(value) >= NEAR * critical && !beyond();
    }
}
