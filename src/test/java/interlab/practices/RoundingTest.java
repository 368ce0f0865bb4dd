package interlab.practices;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {
    @ParameterizedTest
    @CsvSource({
        "2, 0.125, 0.12",
        "2, 0.135, 0.14",
        "2, 0.12500000000000000001, 0.13",
        "2, -0.125, -0.12",
        "2, -0.004, 0.00",
        "0, 2.5, 2",
        "2, 1E+3, 1000.00",
        "3, 1000000000000.43333, 1000000000000.433",
        "2, 1.25E+300, 1.25E+300",
        "33, 1.23456E-30, 1.235E-30"
    })
    void roundsOnceWithTiesToEvenAndNoNegativeZero(int places, BigDecimal figure, String shown) {
        assertThat(new Rounding(places).show(figure)).isEqualTo(shown);
    }

    @Test
    void binaryNoiseDoesNotDecideATie() {
        assertThat(Rounding.CONSISTENCY.show(Math.nextUp(0.125))).isEqualTo("0.12");
        assertThat(Rounding.CONSISTENCY.show(-1e-17)).isEqualTo("0.00");
    }

    @Test
    void theSmallestFigureSetsThePlacesOfItsColumn() {
        BigDecimal small = new BigDecimal("0.00577");
        assertThat(Rounding.ofDeviations(2, Stream.of(BigDecimal.TEN, small)).places())
                .isEqualTo(5);
        assertThat(Rounding.ofLimits(2, Stream.of(BigDecimal.TEN, small)).places())
                .isEqualTo(4);
    }

    @Test
    void zeroAndMissingFiguresWidenNothing() {
        assertThat(Rounding.ofDeviations(2, Stream.of(BigDecimal.TEN, new BigDecimal("0E-9"), null))
                        .places())
                .isEqualTo(4);
        assertThat(new Rounding(2).show((BigDecimal) null)).isEqualTo("—");
    }
}
