package interlab.practices.d2777;

import interlab.practices.Flag;
import interlab.practices.NaturalOrder;
import interlab.practices.Sample.Kind;
import interlab.statistics.d2777.Grubbs;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The results that call for a word with their laboratory (10.3.1). */
final class Flags {
    static final String GRUBBS = "G";

    private static final Comparator<Flag> BY_LABORATORY = Comparator.comparing(Flag::laboratory, NaturalOrder.INSTANCE);

    private Flags() {}

    static List<Flag> of(List<Matrix> matrices) {
        return matrices.stream()
                .flatMap(matrix -> matrix.counted().stream())
                .flatMap(results ->
                        Stream.concat(outliers(results), zeros(results)).sorted(BY_LABORATORY))
                .toList();
    }

    private static Stream<Flag> outliers(Results results) {
        Grubbs grubbs = results.grubbs();
        if (grubbs == null) {
            return Stream.empty();
        }
        return grubbs.beyond().stream()
                .map(score -> new Flag(
                        score.laboratory(),
                        results.name(),
                        GRUBBS,
                        score.g(),
                        grubbs.critical(),
                        true,
                        "The result is far " + (score.high() ? "above" : "below") + " the other laboratories’."));
    }

    /** A zero may hide a censored result (9.4.3), but in a background it is what one hopes for. */
    private static Stream<Flag> zeros(Results results) {
        if (results.sample().kind() == Kind.BACKGROUND) {
            return Stream.empty();
        }
        return results.usable().entrySet().stream()
                .filter(result -> result.getValue().signum() == 0)
                .map(result -> new Flag(
                        result.getKey(),
                        results.name(),
                        "zero",
                        0,
                        0,
                        true,
                        "The result is zero. Ask whether it was measured or stands for “not detected”."));
    }
}
