package interlab.practices.d2777;

import interlab.practices.PropertyData;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Why a property's data cannot carry its statement. */
record Obstacles(PropertyData property, List<Matrix> matrices) {
    /** Even an exemption cannot give a deviation from fewer. */
    private static final int FEWEST_FOR_A_DEVIATION = 2;

    List<String> all() {
        if (matrices.stream().allMatch(matrix -> matrix.pairs().isEmpty())) {
            return List.of("No sample of a pair has results to analyze. Collect them, or withdraw an exclusion.");
        }
        return Named.all(trueValues(), laboratories(), pairs());
    }

    private Stream<String> trueValues() {
        return Named.samples(
                Named.levels(matrices, level -> full() && level.results().trueValue() == null),
                "There is no true value for %s, so recovery and bias cannot be computed. Enter the true values.");
    }

    private Stream<String> laboratories() {
        boolean exempt = property.setting().exempt();
        int fewest = exempt ? FEWEST_FOR_A_DEVIATION : D2777.FEWEST_LABORATORIES;
        String remedy = exempt
                ? ", which gives no deviation. Collect more results, or exclude the samples concerned."
                : " (7.2.3). Collect more results, exclude the samples concerned, or record an exemption under Design (1.3, 1.5).";
        Predicate<Level> thin = level -> full() && level.overall().usable() < fewest;
        String lead = "Fewer than " + fewest + " laboratories have usable results on ";
        return Stream.concat(
                Named.samples(Named.levels(matrices, thin), lead + "%s" + remedy),
                Named.pairs(
                        Named.pairsWhere(
                                matrices,
                                pair -> pair.complete()
                                        && pair.both().size() < fewest
                                        && pair.levels().stream().noneMatch(thin)),
                        lead + "both samples of %s" + remedy));
    }

    private Stream<String> pairs() {
        List<String> without = matrices.stream()
                .filter(matrix ->
                        !matrix.pairs().isEmpty() && matrix.completePairs().isEmpty())
                .map(Matrix::name)
                .toList();
        String rest = " both its samples, so there is no single-operator deviation. Put the samples in pairs, or"
                + " collect the missing results.";
        return without.equals(List.of(""))
                ? Stream.of("No pair has" + rest)
                : Named.sentence("matrix", "matrices", without.stream(), "In %s, no pair has" + rest);
    }

    private boolean full() {
        return Form.of(property) == Form.FULL;
    }
}
