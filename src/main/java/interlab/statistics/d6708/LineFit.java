package interlab.statistics.d6708;

import java.util.List;

/**
 * The line Ŷ = a + bX of one class that has the least closeness sum of squares (6.3).
 *
 * <pre>CSS = Σ(Y − Ŷ)² / (s_Y² + b²s_X²)</pre>
 */
public record LineFit(Correction correction, double a, double b, double css) {
    static LineFit of(Correction correction, List<MeanPair> pairs) {
        double b = switch (correction) {
            case NONE, CONSTANT -> 1;
            case PROPORTIONAL -> new SlopeSearch(pairs, false).best();
            case LINEAR -> new SlopeSearch(pairs, true).best();
        };
        double a = correction == Correction.CONSTANT || correction == Correction.LINEAR
                ? Weighted.mean(pairs, pair -> pair.y() - b * pair.x(), pair -> pair.standardError(b))
                : 0;
        double css = Weighted.squares(pairs, pair -> pair.y() - a - b * pair.x(), pair -> pair.standardError(b));
        return new LineFit(correction, a, b, css);
    }

    public double predict(double x) {
        return a + b * x;
    }

    /** √w(Y − Ŷ). */
    public double residual(MeanPair pair) {
        return (pair.y() - predict(pair.x())) / pair.standardError(b);
    }
}
