package interlab.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransformationTest {
    /** Against a numerical derivative. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "none",
                "log",
                "log:-1.5",
                "power:2/3",
                "power:0.37:2",
                "power:3/2",
                "power:-1",
                "arcsin:100",
                "logistic:100",
                "arctan:4"
            })
    void theLimitFollowsTheSlopeOfTheScale(String spec) {
        Transformation scale = Transformation.parse(spec);
        double slope = 2e-5 / Math.abs(scale.apply(7 + 1e-5) - scale.apply(7 - 1e-5));

        assertThat(scale.constant() * scale.shape(7)).isCloseTo(slope, within(slope * 1e-7));
        assertThat(scale.spec()).isEqualTo(spec);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "none | 0.2500",
                "POWER:1 | 0.2500·x",
                "log:2 | 0.2500·(x + 2)",
                "power:0.5:-1 | 0.2500·(x − 1)^(1/2)",
                "power:0.64 | 0.2500·x^0.64",
                "arcsin:100 | 0.2500·√(x(100 − x))",
                "logistic:1 | 0.2500·x(1 − x)",
                "arctan:4 | 0.2500·(x² + 4²)"
            })
    void aLimitReadsAsAnEquation(String spec, String equation) {
        assertThat(new Limit(0.25, Transformation.parse(spec)).formula("x")).isEqualTo(equation);
    }

    @ParameterizedTest
    @CsvSource({
        "log,0,false",
        "log:1,0,true",
        "power:1/2,0,true",
        "power:2,0,false",
        "power:2,-1,false",
        "arcsin:1,1,true",
        "arcsin:1,1.1,false",
        "logistic:1,1,false",
        "logistic:1,0,false",
        "arctan:1,-5,true"
    })
    void theEndsOfEachDomain(String spec, double result, boolean accepted) {
        assertThat(Transformation.parse(spec).accepts(result)).isEqualTo(accepted);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "cube",
                "power",
                "power:",
                "power:1/0",
                "power:NaN",
                "power:99",
                "none:1",
                "arcsin:0",
                "arctan",
                "log:1:2"
            })
    void nonsenseIsRefused(String spec) {
        assertThatThrownBy(() -> Transformation.parse(spec)).isExactlyInstanceOf(IllegalArgumentException.class);
    }
}
