package interlab.statistics;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A variance V that is a sum of independent mean squares vᵢ, with the interval of Graybill and Wang (1980). For a
 * single term that is the exact chi-square interval.
 *
 * <pre>V − √Σ(vᵢ(1 − νᵢ/χ²₀.₉₇₅))²   to   V + √Σ(vᵢ(νᵢ/χ²₀.₀₂₅ − 1))²</pre>
 */
public record VarianceSum(List<Term> terms) {
    private static final double TAIL = 0.025;

    public record Term(BigDecimal variance, int df) {
        public static Term of(double variance, int df) {
            return new Term(BigDecimal.valueOf(variance), df);
        }
    }

    public VarianceSum {
        terms = terms.stream()
                .filter(term -> term.df() > 0 && term.variance().signum() > 0)
                .toList();
    }

    public static VarianceSum of(Term... terms) {
        return new VarianceSum(List.of(terms));
    }

    /** For a standard deviation from one sum of squares. Null when it is missing or zero. */
    public static @Nullable ConfidenceInterval around(@Nullable BigDecimal sd, int df) {
        return sd == null ? null : of(new Term(sd.pow(2), df)).interval();
    }

    public BigDecimal variance() {
        return terms.stream().map(Term::variance).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Of the standard deviation √V. Null when V is zero, which tells nothing but that the digits were too few. */
    public @Nullable ConfidenceInterval interval() {
        if (terms.isEmpty()) {
            return null;
        }
        BigDecimal variance = variance();
        double below = 0;
        double above = 0;
        for (Term term : terms) {
            // As shares, since a variance can leave the range of a double.
            double share = Decimals.ratio(term.variance(), variance);
            below = Math.hypot(below, share * (1 - term.df() / Quantiles.chiSquare(1 - TAIL, term.df())));
            above = Math.hypot(above, share * (term.df() / Quantiles.chiSquare(TAIL, term.df()) - 1));
        }
        BigDecimal sd = Decimals.root(variance);
        return new ConfidenceInterval(
                sd.multiply(BigDecimal.valueOf(Math.sqrt(1 - below))),
                sd.multiply(BigDecimal.valueOf(Math.sqrt(1 + above))));
    }

    /** Satterthwaite's (Σv)² / Σ(v²/ν), for a sum above zero. */
    public double df() {
        BigDecimal variance = variance();
        return 1
                / terms.stream()
                        .mapToDouble(term -> Math.pow(Decimals.ratio(term.variance(), variance), 2) / term.df())
                        .sum();
    }
}
