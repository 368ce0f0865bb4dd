package interlab.practices;

import java.math.BigDecimal;
import java.util.List;

/**
 * The form that the statistician chose for one property's statement.
 *
 * @param key of an {@link Offer}; empty to take the one that is suggested
 * @param boundaries the levels that part the groups, rising; only with {@link #GROUPS}
 * @param groups the key of the form within each group: one more than the boundaries
 */
public record StatementForm(String key, List<BigDecimal> boundaries, List<String> groups) {
    public static final StatementForm SUGGESTED = new StatementForm("", List.of(), List.of());
    public static final String GROUPS = "groups";

    /** The figures by material and nothing more, where the other forms add equations to them. */
    public static final String TABLE = "table";

    /**
     * A form that the practice allows.
     *
     * @param hint when it fits, and what it would give for these data
     * @param withinGroup whether a group of materials can have it
     */
    public record Offer(String key, String label, String hint, boolean suggested, boolean withinGroup) {}
}
