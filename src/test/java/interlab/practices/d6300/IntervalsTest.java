package interlab.practices.d6300;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import interlab.practices.Judgment;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import interlab.practices.Scales;
import interlab.practices.Setting;
import interlab.practices.e691.Studies;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalsTest {

    /** By SciPy from the published sums of squares, whose three digits set the tolerance. */
    @ParameterizedTest
    @CsvSource({"repeatability, 0.1255, 0.1747", "reproducibility, 0.2675, 0.3919"})
    void theCoefficientsOfBromineHaveIntervals(String limit, double low, double high) {
        Setting setting = Setting.UNKNOWN.with(Judgment.of(new Scales("power:2/3", "", ""), true));
        PropertyAnalysis analysis =
                new D6300().analyze(new PropertyData("", "", 1, Studies.example("bromine"), Map.of(), setting));
        Map<?, ?> interval = (Map<?, ?>) ((Map<?, ?>) analysis.figures().get(limit)).get("interval");

        assertThat(((Number) interval.get("low")).doubleValue()).isCloseTo(low, within(0.0004));
        assertThat(((Number) interval.get("high")).doubleValue()).isCloseTo(high, within(0.0004));
    }
}
