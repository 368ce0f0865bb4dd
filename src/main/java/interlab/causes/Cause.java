package interlab.causes;

import interlab.practices.Datum;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the data suggest about one laboratory. It rests on the others' results, so it is for the team alone.
 *
 * @param materials where it shows, the most telling first
 * @param results those in question; empty for a pattern
 * @param summary a few words to stand beside a flag
 */
public record Cause(
        Kind kind, String laboratory, List<String> materials, List<Datum> results, String summary, String evidence) {

    public enum Kind {
        DECIMAL_POINT,
        WRONG_DIGIT,
        SWAPPED_DIGITS,
        INTERCHANGED,
        /** One result stands apart from its replicates, and no slip explains it. */
        STRAY_RESULT,
        IDENTICAL_REPLICATES,
        UNIT_FACTOR,
        HIGH_OR_LOW,
        SIGN_CHANGE,
        SCATTER,
        TOO_GOOD,
        ROUNDING
    }

    static Cause of(Kind kind, List<Datum> results, String summary, String evidence) {
        return new Cause(
                kind,
                results.get(0).laboratory(),
                results.stream().map(Datum::material).distinct().toList(),
                results,
                summary,
                evidence);
    }

    static Cause pattern(Kind kind, List<Readings> cells, String summary, String evidence) {
        return new Cause(
                kind,
                cells.get(0).laboratory(),
                cells.stream().map(Readings::material).toList(),
                List.of(),
                summary,
                evidence);
    }

    public boolean pattern() {
        return results.isEmpty();
    }

    /** A sentence for each slip and one for all patterns, or empty. */
    public static String summaries(List<Cause> causes) {
        String patterns = causes.stream()
                .filter(Cause::pattern)
                .map(cause -> Character.toLowerCase(cause.summary.charAt(0)) + cause.summary.substring(1))
                .collect(Collectors.joining("; "));
        return Stream.concat(
                        causes.stream().filter(cause -> !cause.pattern()).map(cause -> cause.summary + "."),
                        patterns.isEmpty() ? Stream.empty() : Stream.of("The laboratory’s pattern: " + patterns + "."))
                .collect(Collectors.joining(" "));
    }
}
