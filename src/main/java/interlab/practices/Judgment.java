package interlab.practices;

import java.util.List;

/**
 * What people have settled about a sequence of outlier tests.
 *
 * @param rejected excluded because a test proposed it. The tests still see such data, up to the step that drops them
 * @param setAside excluded for a cause, and so hidden from the tests
 * @param retained kept, whatever a test proposes
 * @param automatic whether a proposal counts without anybody's decision, as on the command line
 */
public record Judgment(
        Scales scales, List<Extent> rejected, List<Extent> setAside, List<Extent> retained, boolean automatic) {
    public static final Judgment NONE = of(Scales.AUTOMATIC, false);

    public static Judgment of(Scales scales, boolean automatic) {
        return new Judgment(scales, List.of(), List.of(), List.of(), automatic);
    }
}
