package interlab.practices.d2777;

import interlab.statistics.d2777.FittedLine;
import interlab.statistics.d2777.FittedLine.Observation;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One figure of a matrix against the true concentration (12.1.4).
 *
 * @param points by the names of their samples
 * @param line null when the points are too few
 */
record Fit(
        Quantity quantity,
        Map<String, Observation> points,
        @Nullable FittedLine line) {
    enum Quantity {
        MEAN("mean", "Mean"),
        OVERALL("overallSd", "Overall deviation"),
        SINGLE_OPERATOR("singleOperatorSd", "Single-operator deviation");

        final String key;
        final String label;

        Quantity(String key, String label) {
            this.key = key;
            this.label = label;
        }
    }

    static List<Fit> allOf(Matrix matrix) {
        Map<String, Observation> means = new LinkedHashMap<>();
        Map<String, Observation> overall = new LinkedHashMap<>();
        Map<String, Observation> single = new LinkedHashMap<>();
        for (Pair pair : matrix.pairs()) {
            String both = String.join(", ", pair.samples());
            // Blind duplicates have one set of figures, which must not count twice.
            for (Level level : pair.duplicates() ? pair.levels().subList(0, 1) : pair.levels()) {
                String name = pair.duplicates() ? both : level.name();
                add(means, name, level.concentration(), level.overall().mean());
                add(overall, name, level.concentration(), level.overall().sd());
            }
            add(single, both, pair.concentration(), pair.sd());
        }
        return List.of(of(Quantity.MEAN, means), of(Quantity.OVERALL, overall), of(Quantity.SINGLE_OPERATOR, single));
    }

    private static Fit of(Quantity quantity, Map<String, Observation> points) {
        return new Fit(quantity, points, FittedLine.of(List.copyOf(points.values())));
    }

    private static void add(
            Map<String, Observation> points, String name, @Nullable BigDecimal x, @Nullable BigDecimal y) {
        if (x != null && y != null) {
            points.put(name, new Observation(x, y));
        }
    }

    /** The lowest and the highest concentration, between which the line holds. */
    List<BigDecimal> range() {
        List<BigDecimal> all = points.values().stream().map(Observation::x).toList();
        return List.of(Collections.min(all), Collections.max(all));
    }
}
