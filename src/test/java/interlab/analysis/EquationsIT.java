package interlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Scenario;
import interlab.testing.Screen;
import org.junit.jupiter.api.Test;

class EquationsIT {

    /** The coefficients are SciPy's, as in LevelFitsTest. */
    @Test
    void theStatisticianAddsAFitToTheStatementAndTakesItOutAgain() {
        Scenario study = new Scenario().decided();
        assertThat(study.statistician.get(study.url + "/statement").text()).doesNotContain("Typical values");
        Screen analysis = study.statistician.get(study.url + "/analysis");
        assertThat(analysis.text()).contains("Confidence intervals of r and R", "linear equations (best fit)");

        Screen statement = analysis.press("Use this form", "form", "linear").ok();
        assertThat(statement.text())
                .contains(
                        "r = 1.72 + 0.0284·x", "41.52 to 294.49 mg/dL", "Typical values", "The equation that follows");
        assertThat(study.statistician.get(study.url + "/report.pdf").text())
                .contains("Precision at any level in the range");

        assertThat(study.statistician
                        .get(study.url + "/analysis")
                        .press("Use this form", "form", "table")
                        .ok()
                        .text())
                .contains("Precision")
                .doesNotContain("Typical values", "The equation that follows");
    }
}
