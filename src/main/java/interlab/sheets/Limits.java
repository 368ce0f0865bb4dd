package interlab.sheets;

import interlab.sheets.grid.Budget;

/** What a file may hold. Past any of these it is refused with a message. */
public final class Limits {
    public static final int MAX_BYTES = Budget.MAX_BYTES;
    public static final int MAX_UNPACKED_BYTES = Budget.MAX_UNPACKED_BYTES;
    public static final int MAX_RESULTS = Budget.MAX_RESULTS;

    /** Significant digits of a result. */
    public static final int MAX_DIGITS = 30;

    /** The power of ten of a result, up or down. Its square has to fit a double. */
    public static final int MAX_EXPONENT = 99;

    /** Characters in the name of a laboratory, material or property. */
    public static final int MAX_NAME_LENGTH = 200;

    /** Problems listed one by one; a last entry counts the rest. */
    public static final int MAX_PROBLEMS = 1_000;

    private Limits() {}
}
