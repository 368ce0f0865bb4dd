package interlab.practices.d2777;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.documents.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

class IntervalsTest {

    private static List<String> rows(Water study) {
        List<Table> tables = Water.only(Table.class, study.analyze().summary());
        return Water.lines(tables.get(tables.size() - 1));
    }

    /** By hand from the deviations and the tabled χ²: 4.404 and 23.337 on 12 degrees of freedom, 3.816 and 21.920 on 11. */
    @Test
    void youdenPairsHaveChiSquareIntervals() {
        assertThat(rows(Water.water().excluding("31", "3")))
                .startsWith("5 0.457 0.328 to 0.755 0.400 0.284 to 0.680", "3 0.151 0.107 to 0.256");
        assertThat(rows(Water.water().excluding("31", "3").singleOperator()))
                .startsWith("5 and 3 0.400 0.284 to 0.680");
    }

    /** The intervals are SciPy's. */
    @Test
    void blindDuplicatesUseBothResults() {
        Water study = new Water()
                .paired("A", "1", "1", "1.0 1.2 0.9 1.4 1.1 0.8")
                .paired("B", "1", "1", "1.1 1.1 1.0 1.6 1.0 0.8");
        assertThat(rows(study).get(0)).contains("0.1580 to 0.5818", "0.0526 to 0.1798");
        assertThat(study.analyze().figures().toString())
                .contains("overallSdInterval={low=0.158010", "singleOperatorSdInterval={low=0.052614");
    }
}
