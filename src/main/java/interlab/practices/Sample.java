package interlab.practices;

/**
 * A material's place in a design of Youden pairs (D2777 7.3).
 *
 * @param matrix may be empty when the study has only one
 * @param pair its name within the matrix; empty unless the sample belongs to a pair
 */
public record Sample(Kind kind, String matrix, String pair) {
    public enum Kind {
        PAIRED,
        /** The matrix with nothing added (9.4.2). */
        BACKGROUND,
        /** Reported beside the samples, and no part of the statement (7.5). */
        QUALITY_CONTROL
    }
}
