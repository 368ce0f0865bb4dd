package interlab.statistics.d6300;

import java.util.OptionalInt;

/**
 * The samples that give reproducibility 30 degrees of freedom (6.4.3, Fig. 1), with P = σ₁²/σ₀² and Q = σ₂²/σ₀².
 *
 * <pre>⌈ 30[(2Q + P + ½)(P + ½) + (L − 1)/(4L)] / [(1 + P + Q)²(L − 1) − 30Q²] ⌉</pre>
 */
public final class SampleCount {
    public static final int DEGREES_OF_FREEDOM = 30;
    public static final int MOST = 20;

    /** Keeps a quotient that is exactly whole from being rounded up. */
    private static final double SLACK = 1e-9;

    private SampleCount() {}

    /** Empty where more than 20 would be needed, which points to bias between laboratories. */
    public static OptionalInt needed(int laboratories, double p, double q) {
        double above = DEGREES_OF_FREEDOM * ((2 * q + p + 0.5) * (p + 0.5) + (laboratories - 1) / (4.0 * laboratories));
        double below = Math.pow(1 + p + q, 2) * (laboratories - 1) - DEGREES_OF_FREEDOM * q * q;
        double samples = Math.ceil(above / below - SLACK);
        return below > 0 && samples <= MOST ? OptionalInt.of((int) samples) : OptionalInt.empty();
    }
}
