package interlab.statistics.d6300;

import interlab.statistics.VarianceSum;
import java.util.stream.Stream;

/** A variance or a mean square with its degrees of freedom. */
public record Variance(double value, int df) {
    /** Empty if a term has left the range of a double. */
    static VarianceSum sum(Variance... terms) {
        return Stream.of(terms).allMatch(term -> Double.isFinite(term.value))
                ? new VarianceSum(Stream.of(terms)
                        .map(term -> VarianceSum.Term.of(term.value, term.df))
                        .toList())
                : VarianceSum.of();
    }

    public double sd() {
        return Math.sqrt(value);
    }

    public double sumOfSquares() {
        return value * df;
    }
}
