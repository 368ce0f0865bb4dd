package interlab.practices.d2777;

import interlab.practices.PropertyData;
import interlab.practices.Rounding;
import interlab.statistics.d2777.Overall;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a property's figures are rounded: like its results, but to no fewer than three significant figures. */
record Places(Rounding mean, Rounding sd) {
    static final Rounding PERCENT = new Rounding(2);

    private static final int SIGNIFICANT = 3;

    /** A mean that happens to be nearly zero must not widen the whole column. */
    private static final int MOST_EXTRA_PLACES = 3;

    static Places of(PropertyData property, List<Matrix> matrices) {
        List<Pair> pairs =
                matrices.stream().flatMap(matrix -> matrix.pairs().stream()).toList();
        List<Overall> overall = pairs.stream()
                .flatMap(pair -> pair.levels().stream())
                .map(Level::overall)
                .toList();
        Rounding results = new Rounding(property.decimals());
        Rounding sd = results.showing(SIGNIFICANT, overall.stream().map(Overall::sd))
                .showing(SIGNIFICANT, pairs.stream().map(Pair::sd));
        int mean = results.showing(SIGNIFICANT, overall.stream().map(Overall::mean))
                .places();
        return new Places(
                new Rounding(Math.min(mean, Math.max(sd.places(), results.places() + MOST_EXTRA_PLACES))), sd);
    }

    /** With the digits that it was given with. */
    static String asGiven(@Nullable BigDecimal value) {
        return new Rounding(value == null ? 0 : Math.max(0, value.scale())).show(value);
    }
}
