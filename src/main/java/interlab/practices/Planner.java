package interlab.practices;

import interlab.documents.Block;
import interlab.statistics.ConfidenceInterval;
import interlab.statistics.Decimals;
import interlab.statistics.ExpectedSquares;
import interlab.statistics.PrecisionIntervals;
import interlab.statistics.VarianceSum;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How exactly a study of a given size will know its two precision figures: the intervals that the analysis gives when
 * no result is lost and the mean squares come out as assumed.
 *
 * @param within the name of the figure within a laboratory
 * @param between the name of the figure between laboratories
 * @param usual stands in for what the design does not have yet
 * @param fewestMaterials that can be analyzed
 * @param interactionShare of the variance between laboratories, the part that changes from material to material
 * @param scope a sentence on what the figures refer to
 */
public record Planner(
        String within,
        String between,
        Set<Lever> levers,
        Size usual,
        int fewestMaterials,
        double interactionShare,
        String scope,
        Model model) {

    /** A common finding, for a method of which nothing is known yet. */
    public static final BigDecimal USUAL_RATIO = BigDecimal.valueOf(2);

    /** Without a pilot, a laboratory's bias is taken to be half its own and half the material's. */
    public static final double USUAL_SHARE = 0.5;

    /** What changes the intervals, apart from the number of laboratories. */
    public enum Lever {
        REPLICATES,
        MATERIALS,
        RATIO
    }

    /** A study's counts, with the assumed ratio of reproducibility to repeatability, which is at least 1. */
    public record Size(int laboratories, int replicates, int materials, BigDecimal ratio) {
        public Size withLaboratories(int number) {
            return new Size(number, replicates, materials, ratio);
        }

        Size withReplicates(int number) {
            return new Size(laboratories, number, materials, ratio);
        }

        Size withMaterials(int number) {
            return new Size(laboratories, replicates, number, ratio);
        }
    }

    /** Gives the intervals as multiples of the figures that the study will state. */
    public interface Model {
        PrecisionIntervals intervals(ExpectedSquares expected);
    }

    /** For a practice whose figures are fixed multiples of s_r and s_R. Without replicates it has neither. */
    public static PrecisionIntervals ofDeviations(ExpectedSquares expected) {
        return expected.replicates() < 2
                ? PrecisionIntervals.NONE
                : new PrecisionIntervals(relative(expected.repeatability()), relative(expected.reproducibility()));
    }

    private static @Nullable ConfidenceInterval relative(VarianceSum sum) {
        ConfidenceInterval interval = sum.interval();
        return interval == null ? null : interval.times(Decimals.divide(BigDecimal.ONE, Decimals.root(sum.variance())));
    }

    public boolean replicated() {
        return levers.contains(Lever.REPLICATES);
    }

    public boolean pooled() {
        return levers.contains(Lever.MATERIALS);
    }

    public boolean usesRatio() {
        return levers.contains(Lever.RATIO);
    }

    /**
     * The intervals at one size, and what one more of each thing buys.
     *
     * @param others further sizes to set beside it, by their names
     */
    public List<Block> outlook(String name, Size size, Map<String, Size> others) {
        return new OutlookView(this, size).blocks(name, others);
    }

    PrecisionIntervals intervals(Size size) {
        double between = Math.pow(size.ratio().doubleValue(), 2) - 1;
        return model.intervals(new ExpectedSquares(
                size.laboratories(),
                size.replicates(),
                pooled() ? size.materials() : 1,
                interactionShare * between,
                (1 - interactionShare) * between));
    }
}
