package interlab.causes;

import interlab.causes.Cause.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A query to a laboratory. It gets only that laboratory's own entries and the kinds of cause, so it cannot quote anyone
 * else's result or an expected value. Every slip gets the same checklist, since "look at the decimal point" would give
 * the expected value away.
 *
 * @param entries those to check, in test order; empty for all on the property
 * @param blind whether the laboratory must not learn which units belong together
 */
public record QueryDraft(String property, List<Entry> entries, Set<Kind> kinds, boolean blind) {
    /**
     * One value as the laboratory knows it.
     *
     * @param number tells apart the values from one unit; may be empty
     */
    public record Entry(String label, String number, String typed) {}

    public String text() {
        List<String> lines = new ArrayList<>();
        // Two blind labels in one query would tell that they belong together.
        if (entries.isEmpty()
                || (blind && entries.stream().map(Entry::label).distinct().count() > 1)) {
            lines.add("Please compare all your results for " + property + " with your original records.");
        } else {
            lines.add("Please compare what you reported for " + property + " with your original records:");
            lines.add("");
            entries.forEach(entry -> lines.add("Unit " + entry.label
                    + (entry.number.isEmpty() ? "" : ", result " + entry.number) + ": " + entry.typed));
        }
        lines.add("");
        lines.add("Were the figures calculated and copied correctly, in the unit of measurement that the protocol asks"
                + " for, and entered under the right label?");
        if (any(Kind.HIGH_OR_LOW, Kind.SIGN_CHANGE, Kind.SCATTER)) {
            lines.add("Which apparatus did you use, and how and when was it calibrated?");
        }
        if (any(Kind.ROUNDING, Kind.TOO_GOOD, Kind.IDENTICAL_REPLICATES)) {
            lines.add("To how many digits do you read your instrument, and at which step do you round?");
        }
        if (!blind && any(Kind.TOO_GOOD, Kind.IDENTICAL_REPLICATES)) {
            lines.add("Did each result come from a separate run of the whole test method?");
        }
        lines.add("Did anything unusual happen, or did you depart from the method in any way?");
        lines.add("");
        lines.add("Please answer from your records alone, and tell me also if all is as you reported it. Thank you.");
        return String.join("\n", lines);
    }

    private boolean any(Kind... some) {
        return Stream.of(some).anyMatch(kinds::contains);
    }
}
