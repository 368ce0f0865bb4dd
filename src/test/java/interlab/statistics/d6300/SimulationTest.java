package interlab.statistics.d6300;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.statistics.Limit;
import interlab.statistics.Transformation;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** R has to hold what it promises: two laboratories' results differ by more in about 1 case in 20. */
class SimulationTest {
    private static final int STUDIES = 3_000;
    private static final double LABORATORY = 0.02;
    private static final double INTERACTION = 0.025;
    private static final double REPEAT = 0.015;

    private final Random random = new Random(6300);

    /** Normal on the scale of cube roots, with a tenth of the results missing. */
    private List<Observation> study() {
        List<Observation> results = new ArrayList<>();
        for (int laboratory = 0; laboratory < 8; laboratory++) {
            double bias = LABORATORY * random.nextGaussian();
            for (int sample = 1; sample <= 6; sample++) {
                double cell = sample + bias + INTERACTION * random.nextGaussian();
                for (int replicate = 1; replicate <= 2; replicate++) {
                    if (random.nextInt(10) > 0) {
                        results.add(new Observation(
                                "L" + laboratory,
                                "S" + sample,
                                replicate,
                                Math.pow(cell + REPEAT * random.nextGaussian(), 3)));
                    }
                }
            }
        }
        return results;
    }

    private double percentBeyond(Limit limit, double sd) {
        return IntStream.range(0, 100)
                .filter(trial -> {
                    double level = 1 + 5 * random.nextDouble();
                    double one = Math.pow(level + sd * random.nextGaussian(), 3);
                    double other = Math.pow(level + sd * random.nextGaussian(), 3);
                    return Math.abs(one - other) > limit.at((one + other) / 2);
                })
                .count();
    }

    @Test
    void bothLimitsAreExceededAboutFivePercentOfTheTime() {
        Transformation scale = Transformation.parse("power:2/3");
        double total = Math.sqrt(LABORATORY * LABORATORY + INTERACTION * INTERACTION + REPEAT * REPEAT);
        double within = 0;
        double between = 0;
        for (int i = 0; i < STUDIES; i++) {
            TwoWayAnova anova = TwoWayAnova.of(new ResultArray(study(), scale)).orElseThrow();
            within += percentBeyond(new PrecisionLimit(anova.repeats(), scale).limit(), REPEAT) / STUDIES;
            between += percentBeyond(new PrecisionLimit(anova.reproducibility(), scale).limit(), total) / STUDIES;
        }
        System.out.printf("r was exceeded in %.2f %% and R in %.2f %% of the pairs%n", within, between);

        assertThat(within).isBetween(4.7, 5.3);
        assertThat(between).isBetween(4.6, 5.4);
    }
}
