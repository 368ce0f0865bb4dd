package interlab.statistics.d2777;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import interlab.statistics.d2777.FittedLine.Observation;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OutliersAndLinesTest {
    private static Map<String, BigDecimal> results(double... values) {
        Map<String, BigDecimal> results = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            results.put(String.valueOf(i + 1), BigDecimal.valueOf(values[i]));
        }
        return results;
    }

    private static Observation at(int x, int y) {
        return new Observation(BigDecimal.valueOf(x), BigDecimal.valueOf(y));
    }

    /** From SciPy's t distribution. */
    @Test
    void criticalValuesOfGrubbsTest() {
        Map.of(3, 1.154305, 6, 1.887145, 13, 2.462033, 20, 2.708246, 70, 3.257596)
                .forEach((n, expected) -> assertThat(Grubbs.critical(n)).isCloseTo(expected, within(1e-6)));
    }

    @Test
    void outliersOnBothSidesAreFound() {
        double[] values = new double[33];
        values[0] = 4;
        values[1] = -4;
        Map<String, BigDecimal> results = results(values);

        // The mean is 0 and s is 1.
        assertThat(Grubbs.of(results, Overall.of(results.values())).beyond())
                .containsExactly(new Grubbs.Score("1", 4, true), new Grubbs.Score("2", 4, false));
    }

    @Test
    void aLaboratoryAlwaysAtOneEndStandsOutOnceThereAreEnoughSamples() {
        Map<String, BigDecimal> sample = results(1, 5, 5, 5, 5, 9);

        // z = 2.5·√(samples / (35/12)), against 2.638 for six laboratories.
        assertThat(RankSums.throughout(Collections.nCopies(3, sample))).isEmpty();
        assertThat(RankSums.throughout(Collections.nCopies(4, sample)))
                .extracting(RankSums.Standing::laboratory, RankSums.Standing::high)
                .containsExactly(tuple("1", false), tuple("6", true));
    }

    @Test
    void aLineNeedsThreePointsAndTwoConcentrations() {
        assertThat(FittedLine.of(List.of(at(1, 1), at(2, 3)))).isNull();
        assertThat(FittedLine.of(List.of(at(1, 1), at(1, 2), at(1, 3)))).isNull();
    }

    @Test
    void aLevelLineHasNothingToExplain() {
        FittedLine line = FittedLine.of(List.of(at(1, 2), at(2, 2), at(4, 2)));

        assertThat(line.intercept()).isEqualByComparingTo("2");
        assertThat(line.slope()).isZero();
        assertThat(line.determination()).isNull();
    }
}
