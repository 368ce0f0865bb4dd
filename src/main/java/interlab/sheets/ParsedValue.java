package interlab.sheets;

import org.jspecify.annotations.Nullable;

/**
 * What one typed text means. With neither a value nor a problem, it is a missing result.
 *
 * @param problem the cause and the remedy
 * @param ambiguous whether saying what the decimal mark is would settle the problem
 */
public record ParsedValue(
        @Nullable ReportedValue value, @Nullable String problem, boolean ambiguous) {
    static final ParsedValue MISSING = new ParsedValue(null, null, false);

    static ParsedValue refused(String problem) {
        return new ParsedValue(null, problem, false);
    }
}
