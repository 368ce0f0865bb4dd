package interlab.statistics.level;

import java.util.Locale;

/** The ways in which a standard deviation can depend on the level x. */
public enum Shape {
    /** a */
    CONSTANT(1, false),
    /** b·x */
    PROPORTIONAL(1, true),
    /** a + b·x */
    LINEAR(2, false),
    /** a·x^b */
    POWER(2, true);

    public final int coefficients;
    public final boolean needsPositiveLevels;

    Shape(int coefficients, boolean needsPositiveLevels) {
        this.coefficients = coefficients;
        this.needsPositiveLevels = needsPositiveLevels;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
