package interlab.causes;

import interlab.practices.Datum;
import interlab.practices.Practices;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import interlab.practices.Sample;
import interlab.practices.Setting;
import interlab.practices.StatementForm;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;

/** A made-up study with normal errors in proportion to the level, into which one error can be planted. */
final class Simulated {
    /** Repeatability and the spread between laboratories are relative standard deviations. */
    enum Plan {
        E691("e691", 8, 5, 3, 1, 0.01, 0.015),
        C802("c802", 10, 4, 3, 2, 0.01, 0.015),
        D2777("d2777", 8, 6, 1, 1, 0.03, 0.045),
        D6300("d6300", 9, 8, 2, 1, 0.01, 0.015),
        LARGE("e691", 70, 50, 3, 1, 0.01, 0.015);

        final String practice;
        final int laboratories;
        final int materials;
        final int replicates;
        final int determinations;
        final double within;
        final double between;

        Plan(
                String practice,
                int laboratories,
                int materials,
                int replicates,
                int determinations,
                double within,
                double between) {
            this.practice = practice;
            this.laboratories = laboratories;
            this.materials = materials;
            this.replicates = replicates;
            this.determinations = determinations;
            this.within = within;
            this.between = between;
        }
    }

    final Plan plan;
    final Random random;

    /** Where an error goes. */
    final int laboratory;

    final int material;
    final int position;

    private final double[] levels;
    private final BigDecimal[][][] values;

    /** In an uneven study, laboratories differ in repeatability by a lognormal factor, as real ones do. */
    Simulated(Plan plan, long seed, boolean uneven) {
        this.plan = plan;
        // The first numbers of neighboring seeds would be alike.
        random = new Random(new SplittableRandom(seed).nextLong());
        levels = new double[plan.materials];
        for (int m = 0; m < plan.materials; m++) {
            levels[m] = plan == Plan.D2777 && m % 2 == 1
                    ? levels[m - 1] * 1.2
                    : 10 * Math.pow(30, (m + random.nextDouble() / 2) / plan.materials);
        }
        values = new BigDecimal[plan.laboratories][plan.materials][plan.replicates * plan.determinations];
        for (BigDecimal[][] cells : values) {
            double lean = random.nextGaussian();
            double within = plan.within * (uneven ? Math.exp(0.35 * random.nextGaussian()) : 1);
            for (int m = 0; m < plan.materials; m++) {
                // Half of the variance between laboratories is common to all materials.
                double bias = plan.between * (lean + random.nextGaussian()) / Math.sqrt(2);
                for (int test = 0; test < plan.replicates; test++) {
                    double error = random.nextGaussian();
                    for (int d = 0; d < plan.determinations; d++) {
                        double own = plan.determinations == 1 ? error : (error + random.nextGaussian()) / Math.sqrt(2);
                        cells[m][test * plan.determinations + d] = rounded(levels[m] * (1 + bias + within * own));
                    }
                }
            }
        }
        laboratory = random.nextInt(plan.laboratories);
        material = random.nextInt(plan.materials);
        position = random.nextInt(values[0][0].length);
    }

    static BigDecimal rounded(double value) {
        return BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_EVEN);
    }

    /** The cells of the laboratory that gets the error. */
    BigDecimal[][] cells() {
        return values[laboratory];
    }

    double reproducibility() {
        return Math.hypot(plan.within, plan.between);
    }

    /** What one result is judged by: repeatability, or reproducibility where there are no replicates. */
    double yardstick() {
        return levels[material] * (plan.replicates > 1 ? plan.within : reproducibility());
    }

    PropertyAnalysis analyze() {
        List<Datum> results = new ArrayList<>();
        Map<String, Sample> samples = new HashMap<>();
        Map<String, BigDecimal> trueValues = new HashMap<>();
        for (int m = 0; m < plan.materials; m++) {
            for (int l = 0; l < plan.laboratories; l++) {
                for (int i = 0; i < values[l][m].length; i++) {
                    BigDecimal value = values[l][m][i];
                    results.add(new Datum("" + l, "M" + m, i + 1, value.toPlainString(), value, false, null));
                }
            }
            if (plan == Plan.D2777) {
                samples.put("M" + m, new Sample(Sample.Kind.PAIRED, "", "" + m / 2));
                trueValues.put("M" + m, rounded(levels[m]));
            }
        }
        Setting setting =
                new Setting(plan.replicates, plan.determinations, samples, Map.of(), false, StatementForm.SUGGESTED);
        return Practices.byId(plan.practice).analyze(new PropertyData("", "", 2, results, trueValues, setting));
    }

    /** All that the analysis page would show. */
    static List<Cause> shown(PropertyAnalysis analysis) {
        Causes causes = new Causes(analysis);
        List<Cause> shown = new ArrayList<>();
        analysis.flags().forEach(flag -> shown.addAll(causes.of(flag.laboratory(), flag.material())));
        analysis.screening().ifPresent(screening -> screening.steps().forEach(step -> shown.addAll(causes.of(step))));
        shown.addAll(causes.patterns());
        return shown.stream().distinct().toList();
    }
}
