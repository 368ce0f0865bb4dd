package interlab.statistics.e691;

import static interlab.statistics.e691.Cells.statistics;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Order, shift and scale act as they should, on seeded random studies with cells of 1 to 5 results. */
class InvarianceTest {
    private static final int STUDIES = 100;

    private final Random random = new Random(691);

    /** One result lies on its cell's center and the rest 0.1 from it, and the centers lie so about the mean. */
    @Test
    void thirteenLeadingDigitsCostNothing() {
        List<String> cells = new ArrayList<>();
        for (int center : new int[] {4, 3, 5, 3, 5, 3, 5, 3, 5}) {
            String pair = " 1000000000000." + (center - 1) + " 1000000000000." + (center + 1);
            cells.add("1000000000000." + center + pair.repeat(10));
        }
        PrecisionStatistics precision = statistics(cells.toArray(String[]::new)).precision();
        assertThat(precision.mean()).isEqualByComparingTo("1000000000000.4");
        assertClose(precision.repeatabilitySd(), new BigDecimal("0.1"));
        assertClose(precision.sdOfAverages(), new BigDecimal("0.1"));
    }

    @Test
    void orderChangesNothing() {
        forEachStudy(study -> {
            MaterialStatistics before = statistics(study);
            study.forEach(cell -> Collections.shuffle(cell, random));
            List<List<BigDecimal>> shuffled = new ArrayList<>(study);
            Collections.shuffle(shuffled, random);
            MaterialStatistics after = statistics(shuffled);
            assertThat(after.precision()).isEqualTo(before.precision());
            for (int i = 0; i < study.size(); i++) {
                assertSameConsistency(
                        after.cells().get(shuffled.indexOf(study.get(i))),
                        before.cells().get(i),
                        1);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"-50", "0.001", "1000000000000", "-1e40"})
    void aShiftMovesOnlyTheMean(BigDecimal shift) {
        forEachStudy(study -> {
            MaterialStatistics before = statistics(study);
            MaterialStatistics after = statistics(transformed(study, shift::add));
            assertClose(
                    after.precision().mean().subtract(shift), before.precision().mean());
            assertScaled(after, before, BigDecimal.ONE);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.7", "-1", "1e200", "1e-200", "-2.5e400", "1e-400"})
    void aScaleCarriesOverToAllButHAndK(BigDecimal factor) {
        forEachStudy(study -> {
            MaterialStatistics before = statistics(study);
            MaterialStatistics after = statistics(transformed(study, factor::multiply));
            assertClose(after.precision().mean(), before.precision().mean().multiply(factor));
            assertScaled(after, before, factor);
        });
    }

    @Test
    void reproducibilityIsNeverUnderRepeatability() {
        forEachStudy(study -> {
            PrecisionStatistics precision = statistics(study).precision();
            assertThat(precision.reproducibilitySd()).isGreaterThanOrEqualTo(precision.repeatabilitySd());
        });
    }

    private void forEachStudy(Consumer<List<List<BigDecimal>>> check) {
        for (int i = 0; i < STUDIES; i++) {
            List<List<BigDecimal>> study = new ArrayList<>();
            double betweenLaboratories = 2000 * random.nextDouble();
            for (int laboratories = 3 + random.nextInt(10); laboratories > 0; laboratories--) {
                double center = 50_000 + betweenLaboratories * random.nextGaussian();
                List<BigDecimal> cell = new ArrayList<>();
                for (int n = study.isEmpty() ? 3 : 1 + random.nextInt(5); n > 0; n--) {
                    cell.add(BigDecimal.valueOf(Math.round(center + 1000 * random.nextGaussian()), 3));
                }
                study.add(cell);
            }
            check.accept(study);
        }
    }

    private static List<List<BigDecimal>> transformed(List<List<BigDecimal>> study, UnaryOperator<BigDecimal> change) {
        return study.stream().map(cell -> cell.stream().map(change).toList()).toList();
    }

    private static void assertScaled(MaterialStatistics after, MaterialStatistics before, BigDecimal factor) {
        PrecisionStatistics was = before.precision();
        assertClose(after.precision().repeatabilitySd(), was.repeatabilitySd().multiply(factor.abs()));
        assertClose(
                after.precision().reproducibilitySd(), was.reproducibilitySd().multiply(factor.abs()));
        for (int i = 0; i < before.cells().size(); i++) {
            assertSameConsistency(after.cells().get(i), before.cells().get(i), factor.signum());
        }
    }

    private static void assertSameConsistency(CellStatistics after, CellStatistics before, int sign) {
        assertThat(after.h().value()).isCloseTo(sign * before.h().value(), within(1e-12));
        if (before.n() > 1) {
            assertThat(after.k().value()).isCloseTo(before.k().value(), within(1e-12));
        }
    }

    /** To 20 significant digits. */
    private static void assertClose(BigDecimal actual, BigDecimal expected) {
        assertThat(actual).isCloseTo(expected, within(expected.abs().scaleByPowerOfTen(-20)));
    }
}
