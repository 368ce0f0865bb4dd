package interlab.practices.c802;

import interlab.practices.Rounding;
import interlab.statistics.c802.Indexes;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** The rounding of each statistic, settled once for a property so that a figure reads the same in every table. */
record Places(
        Rounding mean,
        Rounding variance,
        Rounding deviation,
        Rounding limit,
        Rounding coefficient,
        Rounding percentLimit) {
    static final Rounding COCHRAN = new Rounding(4);
    static final Rounding HARTLEY = new Rounding(1);

    static Places of(int decimals, List<Material> materials) {
        List<Indexes> deviations = materials.stream()
                .map(material -> material.components().deviations())
                .toList();
        List<Indexes> coefficients = materials.stream()
                .map(material -> material.components().coefficients())
                .toList();
        // Not the averages themselves, since one that is nearly zero would widen the whole column.
        Stream<BigDecimal> sizes = materials.stream()
                .map(material -> material.cells().values().stream()
                        .map(cell -> cell.mean().abs())
                        .reduce(BigDecimal.ZERO, BigDecimal::max));
        return new Places(
                new Rounding(decimals + 1).showing(3, sizes),
                new Rounding(2 * decimals)
                        .showing(
                                3,
                                materials.stream()
                                        .map(material -> material.components().singleOperatorVariance())),
                new Rounding(decimals + 1).showing(3, deviations.stream().flatMap(Indexes::figures)),
                Rounding.ofLimits(decimals, limits(deviations)),
                new Rounding(2).showing(2, coefficients.stream().flatMap(Indexes::figures)),
                Rounding.ofLimits(1, limits(coefficients)));
    }

    private static Stream<BigDecimal> limits(List<Indexes> indexes) {
        return indexes.stream().map(Indexes::differenceLimits).flatMap(Indexes::figures);
    }

    /** For 1s or 1s%. */
    Rounding index(Form form) {
        return form.relative() ? coefficient : deviation;
    }

    /** For d2s and ranges, in the unit of the results or in percent. */
    Rounding limit(Form form) {
        return form.relative() ? percentLimit : limit;
    }
}
