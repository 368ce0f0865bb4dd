package interlab.statistics.d6708;

import interlab.statistics.Quantiles;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The simplest class that the data support (6.5).
 *
 * @param any Eq 20: whether some correction improves on none
 * @param firstTerm t₁ of Eq 21, which counts only when {@code any} is significant
 * @param secondTerm t₂, likewise
 */
public record Selection(Significance any, Significance firstTerm, Significance secondTerm, LineFit chosen) {
    /** @param fits in the order of {@link Correction} */
    static Selection of(List<LineFit> fits, int materials) {
        LineFit none = fits.get(0);
        LineFit linear = fits.get(fits.size() - 1);
        LineFit single = Collections.min(fits.subList(1, fits.size() - 1), Comparator.comparingDouble(LineFit::css));
        int df = materials - 2;
        double scatter = linear.css() / df;
        double t = Quantiles.twoSidedT(Significance.LEVEL, df);
        Significance any = Significance.ofF(gain(none, linear) / 2 / scatter, 2, df);
        Significance first = new Significance(Math.sqrt(gain(none, single) / scatter), t);
        Significance second = new Significance(Math.sqrt(gain(single, linear) / scatter), t);
        LineFit corrected = first.significant() && !second.significant() ? single : linear;
        return new Selection(any, first, second, any.significant() ? corrected : none);
    }

    private static double gain(LineFit simpler, LineFit richer) {
        return Math.max(0, simpler.css() - richer.css());
    }
}
