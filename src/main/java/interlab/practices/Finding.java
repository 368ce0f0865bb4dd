package interlab.practices;

/**
 * One design rule and how the design stands against it.
 *
 * @param key stable, since a justification is stored under it
 * @param section where the practice says so: "9.1.2"
 * @param rule what the practice asks, in our words
 * @param state what the design has, and what would meet the rule
 */
public record Finding(String key, String section, Force force, boolean met, String rule, String state) {
    /** The key of the rule whose waiver lets the analysis go on with fewer: see {@link Setting#exempt()}. */
    public static final String SIX_LABORATORIES = "six-laboratories";

    /** The state without the remedy, which is its last sentence and no matter for a report. */
    public String fact() {
        int remedy = state.lastIndexOf(". ");
        return met || remedy < 0 ? state : state.substring(0, remedy + 1);
    }

    public enum Force {
        /** Cannot be waived. */
        ABSOLUTE,
        /** A departure needs a written justification, and the committee's exemption with its date. */
        EXEMPTION,
        /** The same, but a study that cannot be run at full scale needs no committee (D2777 1.3). */
        FULL_SCALE,
        /** A departure needs a written justification. */
        MUST,
        SHOULD
    }
}
