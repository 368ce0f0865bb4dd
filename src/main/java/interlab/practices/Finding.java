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
    public enum Force {
        /** Cannot be waived. */
        ABSOLUTE,
        /** A departure needs a written justification, and the committee's exemption with its date. */
        EXEMPTION,
        /** A departure needs a written justification. */
        MUST,
        SHOULD
    }
}
