package interlab.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.statistics.d2777.Overall;
import interlab.statistics.d2777.Paired;
import interlab.statistics.d6300.Observation;
import interlab.statistics.d6300.PrecisionLimit;
import interlab.statistics.d6300.ResultArray;
import interlab.statistics.d6300.TwoWayAnova;
import interlab.statistics.e691.PrecisionStatistics;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each interval has to hold the true value in about 95 of 100 simulated studies. The true s_r is 1 throughout. */
class CoverageTest {
    private static final int STUDIES = Integer.getInteger("studies", 1_500);

    private final Random random = new Random(691);
    private final Map<String, Integer> hits = new LinkedHashMap<>();

    private void count(String figure, ConfidenceInterval interval, double truth) {
        boolean covers = interval.low().doubleValue() <= truth
                && truth <= interval.high().doubleValue();
        hits.merge(figure, covers ? 1 : 0, Integer::sum);
    }

    private double percent(String figure) {
        return 100.0 * hits.get(figure) / STUDIES;
    }

    /** The margin is the method's own two points and a little for chance. */
    private void assertCovered(String study, String... figures) {
        hits.keySet().forEach(figure -> System.out.printf("%s, %s: %.1f %%%n", study, figure, percent(figure)));
        for (String figure : figures) {
            assertThat(percent(figure)).as("%s, %s", study, figure).isBetween(92.0, 98.0);
        }
    }

    private BigDecimal result(double expected) {
        return BigDecimal.valueOf(Math.round(1e6 * (expected + random.nextGaussian())), 6);
    }

    private Cell cell(int laboratory, int size, double expected) {
        return Cell.of(
                "L" + laboratory,
                Stream.generate(() -> result(expected)).limit(size).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "2 2 2, 2",
        "2 2 2 2 2 2, 1",
        "2 2 2 2 2 2, 2",
        "2 2 2 2 2 2, 10",
        "3 3 3 3 3 3 3 3, 1.2",
        "3 3 3 3 3 3 3 3, 2",
        "10 10 10 10 10 10, 2",
        "1 1 2 2 3 3 3 3, 2",
        "1 1 2 2 10 10, 1",
        "1 1 2 2 10 10, 2",
        "1 1 2 2 10 10, 10"
    })
    void oneMaterial(String cells, double ratio) {
        int[] sizes =
                Stream.of(cells.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
        for (int study = 0; study < STUDIES; study++) {
            OneWayAnova anova = new OneWayAnova(IntStream.range(0, sizes.length)
                    .mapToObj(i -> cell(i, sizes[i], 100 + Math.sqrt(ratio * ratio - 1) * random.nextGaussian()))
                    .toList());
            PrecisionStatistics found = PrecisionStatistics.of(anova);
            PrecisionIntervals intervals =
                    PrecisionIntervals.of(anova).including(found.repeatabilitySd(), found.reproducibilitySd());
            count("r", intervals.repeatability(), 1);
            count("R", intervals.reproducibility(), ratio);
            hits.merge("Satterthwaite", satterthwaiteCovers(anova, ratio) ? 1 : 0, Integer::sum);
        }
        assertCovered("Cells of " + cells + " at " + ratio, "r", "R");
    }

    /** The usual interval, for the comparison in the manual. */
    private static boolean satterthwaiteCovers(OneWayAnova anova, double truth) {
        int p = anova.laboratories();
        double total = anova.results();
        double size = (total
                        - anova.cells().stream()
                                        .mapToDouble(cell -> cell.n() * cell.n())
                                        .sum()
                                / total)
                / (p - 1);
        double averages = anova.varianceOfAverages().doubleValue();
        double hidden = (1 - 1 / size) * anova.withinVariance().doubleValue();
        double df = Math.pow(averages + hidden, 2) / (averages * averages / (p - 1) + hidden * hidden / (total - p));
        double variance = anova.withinVariance().add(anova.betweenVariance()).doubleValue();
        return Math.abs(new ChiSquaredDistribution(null, df).cumulativeProbability(df * variance / (truth * truth))
                        - 0.5)
                <= 0.475;
    }

    /** Ten laboratories and three materials in triplicate, of which the first two have lost a cell. */
    @ParameterizedTest
    @CsvSource({"1.7, 0", "1.2, 1.2", "0, 1.7"})
    void pooledOverMaterials(double bias, double interaction) {
        for (int study = 0; study < STUDIES; study++) {
            double[] biases = DoubleStream.generate(() -> bias * random.nextGaussian())
                    .limit(10)
                    .toArray();
            PrecisionIntervals intervals = PrecisionIntervals.pooled(IntStream.range(0, 3)
                    .mapToObj(material -> new OneWayAnova(IntStream.range(0, biases.length)
                            .filter(i -> i != material || material == 2)
                            .mapToObj(i -> cell(i, 3, 100 * material + biases[i] + interaction * random.nextGaussian()))
                            .toList()))
                    .map(anova -> new PrecisionIntervals.Scaled(anova, BigDecimal.ONE))
                    .toList());
            count("r", intervals.repeatability(), 1);
            count("R", intervals.reproducibility(), Math.sqrt(1 + bias * bias + interaction * interaction));
        }
        assertCovered("Pooled with " + bias + " and " + interaction, "r", "R");
    }

    @Test
    void youdenPairsAndBlindDuplicates() {
        for (int study = 0; study < STUDIES; study++) {
            Paired pair = new Paired(DoubleStream.generate(() -> 10 + Math.sqrt(3) * random.nextGaussian())
                    .limit(6)
                    .mapToObj(expected -> new Paired.Both("", result(expected), result(expected)))
                    .toList());
            count(
                    "s_T",
                    Overall.of(pair.laboratories().stream()
                                    .map(Paired.Both::lower)
                                    .toList())
                            .interval(),
                    2);
            count("s_o", pair.youdenInterval(), 1);
            count("s_T of duplicates", pair.duplicateOverallInterval(), 2);
            count("s_o of duplicates", pair.duplicateInterval(), 1);
        }
        assertCovered("Six laboratories", "s_T", "s_o", "s_T of duplicates", "s_o of duplicates");
    }

    /** Six laboratories and six materials, normal on the scale of cube roots, with a tenth of the results missing. */
    @ParameterizedTest
    @CsvSource({"3, 0.5", "1.2, 1.2", "0, 0"})
    void coefficientsOfD6300(double bias, double interaction) {
        Transformation scale = Transformation.parse("power:2/3");
        double limit = 3 * 1.959964 * Math.sqrt(2);
        for (int study = 0; study < STUDIES; study++) {
            List<Observation> results = new ArrayList<>();
            for (int laboratory = 0; laboratory < 6; laboratory++) {
                double own = bias * random.nextGaussian();
                for (int sample = 1; sample <= 6; sample++) {
                    double cell = 100 * sample + own + interaction * random.nextGaussian();
                    for (int replicate = 1; replicate <= 2; replicate++) {
                        if (random.nextInt(10) > 0) {
                            results.add(new Observation(
                                    "L" + laboratory,
                                    "S" + sample,
                                    replicate,
                                    Math.pow(cell + random.nextGaussian(), 3)));
                        }
                    }
                }
            }
            TwoWayAnova anova = TwoWayAnova.of(new ResultArray(results, scale)).orElseThrow();
            count("r", new PrecisionLimit(anova.repeats(), scale).interval(), limit);
            count(
                    "R",
                    new PrecisionLimit(anova.reproducibility(), scale).interval(anova.reproducibilityTerms()),
                    limit * Math.sqrt(1 + bias * bias + interaction * interaction));
        }
        assertCovered("D6300 with " + bias + " and " + interaction, "r", "R");
    }
}
