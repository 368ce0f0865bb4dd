package interlab.statistics.d6300;

/** A variance or a mean square with its degrees of freedom. */
public record Variance(double value, int df) {
    public double sd() {
        return Math.sqrt(value);
    }

    public double sumOfSquares() {
        return value * df;
    }
}
