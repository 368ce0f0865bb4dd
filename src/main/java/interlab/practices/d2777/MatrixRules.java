package interlab.practices.d2777;

import static interlab.practices.Finding.Force.ABSOLUTE;
import static interlab.practices.Finding.Force.EXEMPTION;
import static interlab.practices.Finding.Force.FULL_SCALE;
import static interlab.practices.Finding.Force.MUST;
import static interlab.practices.Finding.Force.SHOULD;
import static interlab.practices.Wording.count;

import interlab.practices.Finding;
import interlab.practices.Finding.Force;
import interlab.practices.Rounding;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The design rules that each matrix has to meet on its own. */
record MatrixRules(List<PlannedMatrix> matrices) {
    private static final BigDecimal WIDEST_PERCENT = BigDecimal.valueOf(20);

    List<Finding> findings() {
        return List.of(
                onePair(), twoToAPair(), threePairs(), closePairs(), duplicates(), oddConcentrations(), backgrounds());
    }

    private Finding onePair() {
        return finding(
                "one-pair",
                "11.1",
                ABSOLUTE,
                "Without a pair, a matrix has no single-operator deviation.",
                faults(matrix -> when(matrix.completePairs() == 0, matrix.title() + " has no pair")),
                "Each matrix has a pair.",
                "Put its samples in pairs.");
    }

    private Finding twoToAPair() {
        return finding(
                "complete-pairs",
                "7.3.1",
                EXEMPTION,
                "Samples come in Youden pairs: two of nearly the same concentration in one matrix.",
                faults(PlannedMatrix::incomplete),
                "Every pair has two samples.",
                "Give each pair exactly two samples.");
    }

    private Finding threePairs() {
        return finding(
                "three-pairs",
                "7.2.6",
                FULL_SCALE,
                "Each matrix has at least 3 pairs, spread over the range of the test method.",
                faults(matrix -> when(
                        matrix.completePairs() < D2777.FEWEST_PAIRS,
                        matrix.title() + " has " + count(matrix.completePairs(), "pair", "pairs"))),
                "Each matrix has 3 pairs or more.",
                "Add pairs until each matrix has 3.");
    }

    /** The practice's own example has pairs 22 % apart, so the advisor may accept this one. */
    private Finding closePairs() {
        long unknown = matrices.stream()
                .mapToLong(
                        matrix -> matrix.completePairs() - matrix.differences().size())
                .sum();
        return finding(
                "close-pairs",
                "7.3.1",
                SHOULD,
                "The two concentrations of a pair differ by no more than 20 % of their average.",
                faults(matrix -> matrix.differences().entrySet().stream()
                        .filter(pair -> pair.getValue().compareTo(WIDEST_PERCENT) > 0)
                        .map(pair -> "pair " + pair.getKey() + " differs by " + new Rounding(1).show(pair.getValue())
                                + " %")),
                unknown == 0
                        ? "No pair differs by more."
                        : count(unknown, "pair lacks", "pairs lack")
                                + " a concentration, so check the difference yourself.",
                "Bring the concentrations closer, unless the advisor accepts them.");
    }

    private Finding duplicates() {
        return finding(
                "blind-duplicates",
                "7.3.1",
                EXEMPTION,
                "At most half the pairs of a matrix are blind duplicates, with equal concentrations.",
                faults(matrix -> when(
                        2 * matrix.duplicates() > matrix.completePairs(),
                        matrix.title() + " has " + matrix.duplicates() + " among "
                                + count(matrix.completePairs(), "pair", "pairs"))),
                "No matrix has more.",
                "Make the two concentrations of some of them differ.");
    }

    private Finding oddConcentrations() {
        Stream<String> round = matrices.stream()
                .flatMap(PlannedMatrix::concentrations)
                .map(BigDecimal::stripTrailingZeros)
                .filter(level -> level.signum() != 0 && level.precision() == 1)
                .distinct()
                .sorted()
                .map(BigDecimal::toPlainString);
        return finding(
                "no-round-concentrations",
                "9.2",
                SHOULD,
                "Concentrations are not round numbers that an analyst could guess.",
                Named.sentence("round concentration", "round concentrations", round, "the design has the %s")
                        .toList(),
                "No concentration that is given is round.",
                "Choose values such as 4.41 instead of 5.");
    }

    private Finding backgrounds() {
        return finding(
                "background",
                "9.4.2",
                MUST,
                "Each matrix has a background sample, with nothing added, which the laboratories analyze too.",
                faults(matrix -> when(!matrix.background(), matrix.title() + " has none")),
                "Each matrix has one.",
                "Add a background sample to each matrix.");
    }

    private List<String> faults(Function<PlannedMatrix, Stream<String>> inMatrix) {
        return matrices.stream().flatMap(inMatrix).toList();
    }

    private static Stream<String> when(boolean holds, String fault) {
        return holds ? Stream.of(fault) : Stream.empty();
    }

    private Finding finding(
            String key, String section, Force force, String rule, List<String> faults, String met, String remedy) {
        if (matrices.isEmpty()) {
            return new Finding(key, section, force, false, rule, "The study has no pairs yet. Add its samples.");
        } else if (faults.isEmpty()) {
            return new Finding(key, section, force, true, rule, met);
        }
        return new Finding(key, section, force, false, rule, Named.some("So far,", "So far,", faults) + ". " + remedy);
    }
}
