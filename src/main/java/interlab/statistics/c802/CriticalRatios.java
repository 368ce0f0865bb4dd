package interlab.statistics.c802;

import interlab.statistics.Quantiles;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;

/** The upper 5 % points of Tables 4 and 5, computed for any p ≥ 2 laboratories with n replicates. */
public final class CriticalRatios {
    private static final double LEVEL = 0.05;
    private static final double TAIL = 1e-10;
    private static final int STEPS = 600;
    private static final Map<Size, Double> HARTLEY = new ConcurrentHashMap<>();

    private record Size(int p, int n) {}

    private CriticalRatios() {}

    /** 1/(1 + (p − 1)/F), with F at 0.05/p on n − 1 and (p − 1)(n − 1) degrees of freedom. Needs n ≥ 2. */
    public static double cochran(int p, int n) {
        return 1 / (1 + (p - 1) / Quantiles.upperF(LEVEL / p, n - 1, (p - 1) * (n - 1)));
    }

    /** The c for which p∫g(x)[G(cx) − G(x)]^(p − 1)dx = 0.95, G being χ² on n − 1 degrees of freedom. Needs n ≥ 3. */
    public static double hartley(int p, int n) {
        return HARTLEY.computeIfAbsent(new Size(p, n), CriticalRatios::solve);
    }

    private static double solve(Size size) {
        ChiSquaredDistribution chiSquared = new ChiSquaredDistribution(size.n() - 1, TAIL * TAIL);
        double from = Math.log(chiSquared.inverseCumulativeProbability(TAIL));
        double to = Math.log(chiSquared.inverseCumulativeProbability(1 - TAIL));
        return Math.exp(new BrentSolver(1e-10)
                .solve(
                        200,
                        logRatio -> within(Math.exp(logRatio), size.p(), chiSquared, from, to) - (1 - LEVEL),
                        0,
                        to - from));
    }

    /** Over ln x the integrand is smooth and dies away at both ends, so a plain sum converges fast. */
    private static double within(double ratio, int p, ChiSquaredDistribution chiSquared, double from, double to) {
        double step = (to - from) / STEPS;
        double sum = 0;
        for (int i = 0; i <= STEPS; i++) {
            double x = Math.exp(from + i * step);
            double upper = ratio * x > Math.exp(to) ? 1 : chiSquared.cumulativeProbability(ratio * x);
            sum += x
                    * Math.exp(chiSquared.logDensity(x))
                    * Math.pow(upper - chiSquared.cumulativeProbability(x), p - 1);
        }
        return p * sum * step;
    }
}
