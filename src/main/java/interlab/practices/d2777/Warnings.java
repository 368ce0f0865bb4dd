package interlab.practices.d2777;

import interlab.practices.NaturalOrder;
import interlab.practices.PropertyData;
import interlab.practices.Sample.Kind;
import interlab.practices.Wording;
import interlab.statistics.d2777.RankSums;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Why figures are missing, and what else deserves attention: at most one sentence for each cause. */
record Warnings(PropertyData property, List<Matrix> matrices) {
    List<String> all() {
        return Named.all(new Obstacles(property, matrices).all().stream(), leftOut(), pairs(), figures(), throughout());
    }

    private Stream<String> leftOut() {
        List<Results> all =
                matrices.stream().flatMap(matrix -> matrix.reported().stream()).toList();
        Function<Predicate<Results>, Stream<String>> where =
                holds -> all.stream().filter(holds).map(Results::name);
        long qualified = all.stream().mapToLong(Results::qualified).sum();
        return Named.all(
                Named.samples(where.apply(Results::excluded), "All results on %s are excluded."),
                Named.samples(
                        where.apply(results -> results.qualified() > 0),
                        Wording.count(qualified, "result", "results") + " on %s " + (qualified == 1 ? "is" : "are")
                                + " qualified, like a “less than” value, and left out. The practice wants the numbers that were"
                                + " measured (9.4.3)."),
                Named.samples(
                        where.apply(results -> results.sample().kind() == Kind.BACKGROUND
                                && !results.excluded()
                                && results.usable().isEmpty()),
                        "No result on background %s is a number, so it adds nothing to the correction of bias."),
                Named.samples(
                        where.apply(results -> results.surplus() > 0),
                        "Some laboratories gave several results on %s. The practice takes one, so only the first"
                                + " usable one of each counts."))
                .stream();
    }

    private Stream<String> pairs() {
        Stream<String> few = matrices.stream()
                .filter(matrix -> !matrix.completePairs().isEmpty()
                        && matrix.completePairs().size() < D2777.FEWEST_PAIRS)
                .map(matrix ->
                        matrix.locate(String.valueOf(matrix.completePairs().size())));
        List<String> counts = few.toList();
        return Named.all(
                Named.samples(
                        Named.levels(
                                matrices,
                                level -> level.results().sample().pair().isEmpty()),
                        "No pair is given for %s, and a single-operator deviation needs one."),
                Named.pairs(
                        Named.pairsWhere(matrices, pair -> pair.levels().size() == 1),
                        "Only one sample has results in %s, and a single-operator deviation needs both."),
                Named.pairs(
                        Named.pairsWhere(matrices, pair -> pair.levels().size() > 2),
                        "There are more than two samples in %s, and a single-operator deviation needs exactly two."),
                counts.isEmpty()
                        ? Stream.empty()
                        : Stream.of("The practice asks for 3 complete pairs in each matrix (7.2.6), and a fitted line"
                                + " needs 3 points. These data have " + Wording.series(counts) + "."))
                .stream();
    }

    private Stream<String> figures() {
        return Named.all(
                Named.samples(
                        Named.levels(matrices, level -> isZero(level.results().trueValue())),
                        "The true value is zero for %s, which gives no recovery or bias in percent."),
                Named.samples(
                        Named.levels(matrices, level -> level.overall().sd() != null && level.relativeSd() == null),
                        "The mean is zero or less for %s, which gives no relative deviation."),
                Named.samples(
                        Named.levels(matrices, level -> level.results().usable().size() < 3),
                        "Grubbs’ test needs 3 results and a deviation 2, and there are fewer than 3 on %s."),
                Named.samples(
                        Named.levels(
                                matrices, level -> isZero(level.results().own().sd())),
                        "All results are equal on %s, so Grubbs’ test cannot be made. The laboratories may not have reported every digit (9.4.1)."),
                Named.pairs(
                        Named.pairsWhere(matrices, pair -> isZero(pair.sd())),
                        "Every laboratory found the same difference in %s, so the single-operator deviation is zero."))
                .stream();
    }

    private Stream<String> throughout() {
        List<RankSums.Standing> standings = matrices.stream()
                .flatMap(matrix -> matrix.throughout().stream())
                .toList();
        String found = Stream.of(true, false)
                .flatMap(high -> Named.sentence(
                        "laboratory",
                        "laboratories",
                        standings.stream()
                                .filter(standing -> standing.high() == high)
                                .map(RankSums.Standing::laboratory)
                                .distinct()
                                .sorted(NaturalOrder.INSTANCE),
                        (high ? "high" : "low") + " at %s"))
                .collect(Collectors.joining(", and "));
        return found.isEmpty()
                ? Stream.empty()
                : Stream.of("Throughout a matrix, results run " + found + ". That can point to calibration (10.3.1).");
    }

    private static boolean isZero(@Nullable BigDecimal figure) {
        return figure != null && figure.signum() == 0;
    }
}
