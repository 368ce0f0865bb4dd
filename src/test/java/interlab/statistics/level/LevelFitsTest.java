package interlab.statistics.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import interlab.practices.MaterialData;
import interlab.practices.PropertyData;
import interlab.practices.e691.Studies;
import interlab.statistics.Cell;
import interlab.statistics.OneWayAnova;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LevelFitsTest {
    private static final int STUDIES = Integer.getInteger("studies", 500);

    private static LevelFits example(String name) {
        PropertyData data = new PropertyData("", "", 2, Studies.example(name), Map.of());
        return LevelFits.of(MaterialData.of(data).stream()
                .map(material -> new OneWayAnova(material.cells()))
                .toList());
    }

    /** SciPy 1.17: Nelder-Mead on the gamma likelihood of the variances. The coefficients are those of 2.8 s. */
    @ParameterizedTest
    @CsvSource({
        "r, CONSTANT, 0.333163, 0, 151.5383, 87.4",
        "r, PROPORTIONAL, 0, 0.136104, 156.1902, 160.7",
        "r, LINEAR, 0.155202, 0.0305303, 96.1803, 111.0",
        "r, POWER, 0.175522, 0.437985, 92.4994, 116.3",
        "R, CONSTANT, 1.22661, 0, 128.1792, 152.1",
        "R, PROPORTIONAL, 0, 0.335634, 73.9640, 134.4",
        "R, LINEAR, 0.200867, 0.128049, 26.7418, 61.4",
        "R, POWER, 0.364156, 0.624539, 36.8095, 68.5"
    })
    void pentosansAgreeWithSciPy(String limit, Shape shape, double a, double b, double chiSquare, double miss) {
        LevelFits.Both both = example("pentosans").get(shape).orElseThrow();
        LevelFit fit = limit.equals("r") ? both.repeatability() : both.reproducibility();
        assertThat(fit.curve().times(2.8).a()).isCloseTo(a, within(1e-5));
        assertThat(fit.curve().times(2.8).b()).isCloseTo(b, within(1e-6));
        assertThat(fit.chiSquare()).isCloseTo(chiSquare, within(1e-4));
        assertThat(100 * fit.largestMiss()).isCloseTo(miss, within(0.05));
    }

    @Test
    void nothingIsSuggestedWhereNothingFits() {
        assertThat(example("pentosans").suggested()).isEmpty();
    }

    @Test
    void pointsOnACurveGiveThatCurveWhateverTheirWeights() {
        for (Curve curve : List.of(
                new Curve(Shape.LINEAR, -3, 0.5), new Curve(Shape.LINEAR, 90, -0.1), new Curve(Shape.POWER, 2, -1.5))) {
            LevelFit fit = LevelFit.of(
                            curve.shape(),
                            DoubleStream.of(7, 30, 200, 800)
                                    .mapToObj(x -> new Spread(x, curve.at(x), 3 + x / 50))
                                    .toList())
                    .orElseThrow();
            assertThat(fit.curve().a()).isCloseTo(curve.a(), within(1e-5));
            assertThat(fit.curve().b()).isCloseTo(curve.b(), within(1e-6));
            assertThat(fit.probability()).isCloseTo(1, within(1e-6));
        }
    }

    /** With three digits this would read −12.3 + 12.3·x, which is zero at x = 1. */
    @Test
    void anEquationOverANarrowRangeGetsTheDigitsThatItNeeds() {
        Curve curve = new Curve(Shape.LINEAR, -12.3012, 12.3449);
        assertThat(curve.formula(curve.digits(1, 1.01))).isEqualTo("−12.3012 + 12.3449·x");
    }

    /** Eight laboratories in triplicate on five levels, with s_R twice s_r. */
    @ParameterizedTest
    @CsvSource({"CONSTANT, 1, 0", "PROPORTIONAL, 0, 0.02"})
    void theTrueShapeIsRejectedAboutOnceInTwentyAndUsuallySuggested(Shape shape, double a, double b) {
        Random random = new Random(21);
        double within = 0;
        double between = 0;
        double suggested = 0;
        for (int study = 0; study < STUDIES; study++) {
            LevelFits fits = LevelFits.of(DoubleStream.of(10, 30, 100, 200, 400)
                    .mapToObj(x -> material(random, x, a + b * x))
                    .toList());
            LevelFits.Both both = fits.get(shape).orElseThrow();
            within += both.repeatability().fits() ? 0 : 100.0 / STUDIES;
            between += both.reproducibility().fits() ? 0 : 100.0 / STUDIES;
            suggested += fits.suggested().equals(Optional.of(both)) ? 100.0 / STUDIES : 0;
        }
        System.out.printf(
                "%s: rejected for r in %.1f %%, for R in %.1f %%, suggested in %.1f %%%n",
                shape, within, between, suggested);
        assertThat(within).isBetween(2.0, 8.0);
        assertThat(between).isBetween(2.0, 8.0);
        assertThat(suggested).isGreaterThan(75);
    }

    private static OneWayAnova material(Random random, double level, double sd) {
        List<Cell> cells = new ArrayList<>();
        for (int laboratory = 0; laboratory < 8; laboratory++) {
            double expected = level + Math.sqrt(3) * sd * random.nextGaussian();
            cells.add(Cell.of(
                    "L" + laboratory,
                    Stream.generate(() ->
                                    BigDecimal.valueOf(Math.round(1e6 * (expected + sd * random.nextGaussian())), 6))
                            .limit(3)
                            .toList()));
        }
        return new OneWayAnova(cells);
    }
}
