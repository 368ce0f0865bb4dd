package interlab.statistics.c802;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class CriticalRatiosTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/c802/table-4.csv")
    void cochranGivesTable4(int p, int n, double printed, boolean fromGraph) {
        assertThat(CriticalRatios.cochran(p, n)).isCloseTo(printed, within(fromGraph ? 0.0085 : 0.00025));
    }

    /** The print has whole numbers, of which the third figure is not always sure. */
    @ParameterizedTest
    @CsvFileSource(resources = "/c802/table-5.csv")
    void hartleyGivesTable5(int p, int n, double printed, boolean fromGraph) {
        assertThat(CriticalRatios.hartley(p, n)).isCloseTo(printed, within(fromGraph ? 0.05 * printed : 1));
    }

    /** With two laboratories it is the two-sided F test, and F on 2 and 2 exceeds c with probability 1/(1 + c). */
    @Test
    void hartleyOfTwoLaboratoriesIsAnFRatio() {
        assertThat(CriticalRatios.hartley(2, 3)).isCloseTo(39, within(0.001));
    }
}
