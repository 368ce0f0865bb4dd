package interlab.statistics.d6300;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import interlab.statistics.Transformation;
import interlab.statistics.d6300.Trial.Stage;
import interlab.testing.Crowd;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The printed tables of ASTM D6300-08, on the reconstructed bromine data. */
class PublishedFiguresTest {
    private static final Transformation CUBE_ROOT = Transformation.parse("power:2/3");

    private static List<Observation> bromine() throws IOException {
        return Crowd.example("bromine.csv").stream()
                .map(row -> new Observation(
                        row.get(0), row.get(1), Integer.parseInt(row.get(2)), Double.parseDouble(row.get(3))))
                .toList();
    }

    private static ResultArray screened() throws IOException {
        return new ResultArray(
                bromine().stream()
                        .filter(result -> !new Suspect("D", "1", 0).covers(result))
                        .toList(),
                CUBE_ROOT);
    }

    /** To one unit of the last printed digit, since the print was computed from rounded figures. */
    private static void assertTable(String file, ResultArray array) throws IOException {
        List<String> rows = Files.readAllLines(Path.of("src/test/resources/d6300", file));
        assertThat(rows).hasSize(9);
        for (String row : rows.subList(1, 9)) {
            String[] printed = row.split(",", -1);
            SampleSpread own = SampleSpread.of(array, printed[0]);
            double[] figures = {
                own.mean(),
                own.laboratories().sd(),
                own.laboratories().df(),
                own.repeats().sd(),
                own.repeats().df()
            };
            for (int i = 0; i < figures.length; i++) {
                BigDecimal expected = new BigDecimal(printed[i + 1]);
                assertThat(figures[i])
                        .as(row)
                        .isCloseTo(
                                expected.doubleValue(),
                                within(i == 2 || i == 4 ? 0 : expected.ulp().doubleValue()));
            }
        }
    }

    @Test
    void table3() throws IOException {
        assertTable("table-3.csv", new ResultArray(bromine(), Transformation.NONE));
    }

    @Test
    void table6() throws IOException {
        assertTable("table-6.csv", screened());
    }

    @Test
    void theSlopeIs0638AndIsTakenAsTwoThirds() throws IOException {
        LevelRegression fit = LevelRegression.of(
                        new ResultArray(bromine(), Transformation.NONE).spreads(), Transformation.NONE)
                .orElseThrow();

        assertThat(fit.slope().estimate()).isCloseTo(0.6378, within(0.00005));
        assertThat(fit.slope().standardError()).isCloseTo(0.0736, within(0.00005));
        assertThat(fit.slopesDiffer()).isFalse();
        assertThat(fit.suggestion()).isEqualTo(CUBE_ROOT);
    }

    /** The statistics are those of an independent calculation with unrounded cube roots. */
    @Test
    void theTestsRejectOneCell() throws IOException {
        List<OutlierSequence.Step> steps = OutlierSequence.run(bromine(), CUBE_ROOT, CUBE_ROOT, suspect -> false);

        assertThat(steps).map(step -> step.dropped().size()).containsExactly(0, 2, 0, 0, 0, 0);
        assertTrial(steps.get(0), "G", "3", 0.1383);
        assertTrial(steps.get(1), "D", "1", 0.7289);
        assertTrial(steps.get(2), "F", "2", 0.3539);
        assertTrial(steps.get(5), "G", "", 0.5581);
        assertThat(steps.get(1).trial().critical()).isCloseTo(0.3729, within(0.00005));
        assertThat(steps.get(2).trial().critical()).isCloseTo(0.3756, within(0.00005));
        assertThat(steps.get(5).trial().critical()).isCloseTo(0.8439, within(0.00005));
        assertThat(Criteria.cochran(80, 1)).isCloseTo(0.1709, within(0.00005));
    }

    private static void assertTrial(OutlierSequence.Step step, String laboratory, String sample, double statistic) {
        assertThat(step.trial().suspect().withoutReplicate()).isEqualTo(new Suspect(laboratory, sample, 0));
        assertThat(step.trial().statistic()).isCloseTo(statistic, within(0.00005));
    }

    @Test
    void theRejectedPairIsEstimatedAndTheLaboratoriesAverageAsInTable8() throws IOException {
        FilledArray filled = FilledArray.of(screened()).orElseThrow();
        double[] printed = {2.437, 2.439, 2.424, 2.426, 2.444, 2.458, 2.410, 2.428, 2.462};
        int next = 0;

        assertThat(2 * filled.fitted("D", "1")).isCloseTo(2.457, within(0.0005));
        for (String laboratory : "A B C D E F G H J".split(" ", -1)) {
            assertThat(IntStream.rangeClosed(1, 8)
                            .mapToDouble(sample -> filled.fitted(laboratory, "" + sample))
                            .average()
                            .orElseThrow())
                    .isCloseTo(printed[next++], within(0.001));
        }
    }

    @Test
    void table7RejectsSample93ByEitherTest() {
        double[][] table = {
            {90, 5.10, 8, 1.13}, {89, 4.20, 9, 0.99}, {93, 15.26, 8, 2.97}, {92, 4.40, 11, 0.91},
            {91, 4.09, 10, 0.73}, {94, 4.87, 8, 1.32}, {95, 4.74, 9, 1.12}, {96, 3.85, 8, 1.36}
        };
        List<SampleSpread> samples = Stream.of(table)
                .map(row -> new SampleSpread(
                        "" + (int) row[0],
                        8,
                        100,
                        new Variance(row[1] * row[1], (int) row[2]),
                        new Variance(row[3] * row[3], 8)))
                .toList();

        Trial between =
                OutlierTests.samples(Stage.SAMPLES_BETWEEN, samples, Set.of()).orElseThrow();
        Trial within =
                OutlierTests.samples(Stage.SAMPLES_WITHIN, samples, Set.of()).orElseThrow();

        assertThat(List.of(between, within))
                .allMatch(
                        trial -> trial.significant() && trial.suspect().sample().equals("93"));
        assertThat(between.criterion()).isEqualTo(Trial.Criterion.VARIANCE_RATIO);
        assertThat(between.statistic()).isCloseTo(11.66, within(0.01));
        assertThat(Math.round(between.critical())).isEqualTo(4);
        assertThat(within.criterion()).isEqualTo(Trial.Criterion.COCHRAN);
        assertThat(within.statistic()).isCloseTo(0.510, within(0.0005));
        assertThat(within.critical()).isCloseTo(0.352, within(0.0005));
    }

    /** Fig. 1 is barely legible in our copy, so each of its entries is searched for from the expected mean squares. */
    @Test
    void figure1GivesTheFewestSamplesWithThirtyDegreesOfFreedom() {
        for (int entry = 500; entry < 1700; entry++) {
            int laboratories = entry / 100;
            int p = entry / 10 % 10;
            int q = entry % 10;
            OptionalInt fewest = IntStream.rangeClosed(1, 20)
                    .filter(samples -> {
                        double between = (1.0 + 2 * p + 2 * samples * q) / (2 * samples);
                        double interaction = (1.0 + 2 * p) / (2 * samples);
                        double inverse =
                                (between * between + (samples - 1) * interaction * interaction) / (laboratories - 1)
                                        + 0.25 / (laboratories * samples);
                        return Math.pow(1 + p + q, 2) / inverse >= 30 - 1e-9;
                    })
                    .findFirst();

            assertThat(SampleCount.needed(laboratories, p, q))
                    .as("L, P, Q = %d, %d, %d", laboratories, p, q)
                    .isEqualTo(fewest);
        }
    }
}
