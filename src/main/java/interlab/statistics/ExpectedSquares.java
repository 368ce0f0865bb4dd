package interlab.statistics;

import interlab.statistics.VarianceSum.Term;

/**
 * The mean squares that a complete study is expected to find, in units of the repeatability variance.
 *
 * @param materials those that are pooled; 1 when each stands alone
 * @param interaction the variance of a laboratory's bias from material to material
 * @param bias the variance of the bias that a laboratory has on all materials
 */
public record ExpectedSquares(int laboratories, int replicates, int materials, double interaction, double bias) {

    public VarianceSum repeatability() {
        return VarianceSum.of(Term.of(1, withinDf()));
    }

    public VarianceSum reproducibility() {
        double cell = interaction + 1.0 / replicates;
        return VarianceSum.of(
                Term.of(bias + cell / materials, laboratories - 1),
                Term.of(cell * (materials - 1) / materials, (laboratories - 1) * (materials - 1)),
                Term.of(1 - 1.0 / replicates, withinDf()));
    }

    private int withinDf() {
        return laboratories * materials * (replicates - 1);
    }
}
