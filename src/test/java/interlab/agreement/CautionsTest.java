package interlab.agreement;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.sheets.MeansRow;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CautionsTest {
    @ParameterizedTest
    @CsvSource({"30, true", "31, false"})
    void degreesOfFreedomHaveToExceed30(int df, boolean warned) throws IncomparableException {
        List<MeansRow> means = List.of(
                new MeansRow("A", 1, 0.1, 1.1, 0.1),
                new MeansRow("B", 5, 0.1, 4.9, 0.1),
                new MeansRow("C", 9, 0.1, 9.2, 0.1));
        Inputs inputs =
                new Inputs(means, new Reproducibility(40, null), new Reproducibility(df, null), false, null, "");
        assertThat(Agreement.of(inputs).warnings().toString().contains("(1.7)")).isEqualTo(warned);
    }
}
