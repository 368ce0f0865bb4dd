package interlab.statistics.e691;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import interlab.statistics.Bias;
import java.math.BigDecimal;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values were computed apart from Interlab, in Python's exact fractions with t and F from SciPy 1.17. */
class UnbalancedTest {
    private static final Offset<Double> TOLERANCE = within(1e-10);

    private final MaterialStatistics material = Cells.statistics(
            "10.1 10.4 10.3", "10.9 11.2", "9.6", "10.0 10.2 9.9 10.5", "11.8 11.5 11.6", "10.3 9.1", "10.6 10.7 10.4");

    @Test
    void precisionWeighsCellsByTheirSize() {
        PrecisionStatistics precision = material.precision();
        assertThat(precision.mean().doubleValue()).isCloseTo(10.505555555555556, TOLERANCE);
        assertThat(precision.sdOfAverages().doubleValue()).isCloseTo(0.690960541990811, TOLERANCE);
        assertThat(precision.repeatabilitySd().doubleValue()).isCloseTo(0.3183765637788629, TOLERANCE);
        assertThat(precision.reproducibilitySd().doubleValue()).isCloseTo(0.7338547409049444, TOLERANCE);
        assertThat(material.anova().balanced()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "1, -0.241419015368, 0.479785702038, 1.950787962251, false",
        "2,  0.840241906587, 0.666292869796, 2.486168403176, false",
        "4, -0.409445403704, 0.831013212675, 1.693911477212, false",
        "5,  1.676224297961, 0.479785702038, 1.950787962251, false",
        "6, -1.015419808542, 2.665171479183, 2.486168403176, true",
        "7,  0.179527077802, 0.479785702038, 1.950787962251, false"
    })
    void eachSizeOfCellHasItsOwnCriticalK(int laboratory, double h, double k, double kCritical, boolean flagged) {
        CellStatistics cell = material.cells().get(laboratory - 1);
        assertThat(cell.h().value()).isCloseTo(h, TOLERANCE);
        assertThat(cell.h().critical()).isCloseTo(2.0536251288985072, TOLERANCE);
        assertThat(cell.k().value()).isCloseTo(k, TOLERANCE);
        assertThat(cell.k().critical()).isCloseTo(kCritical, TOLERANCE);
        assertThat(cell.k().beyond()).isEqualTo(flagged);
    }

    @Test
    void aSingleResultHasAnHButNoDeviationOrK() {
        CellStatistics cell = material.cells().get(2);
        assertThat(cell.h().value()).isCloseTo(-1.088877106290, TOLERANCE);
        assertThat(cell.sd()).isNull();
        assertThat(cell.k()).isEqualTo(new Consistency(null, null));
        assertThat(material.gaps()).containsExactly(Gap.SINGLE_RESULTS);
    }

    @Test
    void biasCentersOnTheAverageThatThePrecisionTableGives() {
        Bias bias = Bias.of(material.anova(), BigDecimal.TEN);
        assertThat(bias.value().doubleValue()).isCloseTo(0.5055555555555555, TOLERANCE);
        assertThat(bias.percent().doubleValue()).isCloseTo(5.055555555555555, TOLERANCE);
        assertThat(bias.interval().low().doubleValue()).isCloseTo(-0.1280061144003073, TOLERANCE);
        assertThat(bias.interval().high().doubleValue()).isCloseTo(1.1391172255114184, TOLERANCE);
        assertThat(bias.interval().excludesZero()).isFalse();
    }
}
