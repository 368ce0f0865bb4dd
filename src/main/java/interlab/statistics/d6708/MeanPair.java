package interlab.statistics.d6708;

/** One material's mean by each method, with the standard errors, which are above zero. */
public record MeanPair(double x, double seX, double y, double seY) {
    /** Of Y − bX. The weight of Eq 13 is one over its square. */
    double standardError(double b) {
        return Math.hypot(seY, b * seX);
    }
}
