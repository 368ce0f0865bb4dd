package interlab.statistics.d6300;

import java.util.stream.Stream;

/** A sum of variances has (Σv)² / Σ(v²/df) degrees of freedom, here to the nearest integer. */
final class Satterthwaite {
    private Satterthwaite() {}

    /** A sum of zero keeps the first term's degrees of freedom. */
    static Variance sum(Variance... terms) {
        double sum = Stream.of(terms).mapToDouble(Variance::value).sum();
        if (sum <= 0) {
            return new Variance(0, terms[0].df());
        }
        // As shares, since the square of a variance can leave the range of a double.
        double inverse = Stream.of(terms)
                .mapToDouble(term -> Math.pow(term.value() / sum, 2) / term.df())
                .sum();
        return new Variance(sum, (int) Math.max(1, Math.round(1 / inverse)));
    }
}
