package interlab.approval;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Scenario;
import interlab.testing.Screen;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The percentages are SciPy's, from chi2.ppf and the formula of Graybill and Wang. */
class PlannerIT {

    private static List<String> rows(Screen page) {
        return page.ok().html().select("#planner tbody tr").eachText();
    }

    @Test
    void followsTheRosterAndTheReplicatesAndTriesOtherNumbersWithoutSavingThem() {
        Scenario study = new Scenario().designed();
        String design = study.url + "/design";
        assertThat(study.coordinator.get(design).text())
                .contains("With 6 laboratories and 3 replicates", "6 are assumed");

        study.recruit(1).recruit(2);
        study.coordinator
                .get(study.url + "/laboratories")
                .press(
                        "Send the invitation",
                        "laboratory",
                        "Slow to answer",
                        "name",
                        "Sam Slow",
                        "email",
                        "sam.slow@example.org")
                .ok();
        Screen page = study.taskGroup.get(design);
        assertThat(page.text()).contains("With 3 laboratories", "2 accepted, and 1 invited", "2 times repeatability");
        assertThat(rows(page)).last().asString().startsWith("Only the 2 that have accepted −40 % to +187 %");

        String tried = "?tryLaboratories=12&tryReplicates=2&tryRatio=3,0";
        assertThat(rows(study.coordinator.get(study.url + "/replicates" + tried))
                        .get(0))
                .isEqualTo("As tried −28 % to +65 % −27 % to +67 %");
        assertThat(study.coordinator.get(study.url + "/replicates" + tried).value("replicates"))
                .isEqualTo("3");

        Screen refused = study.coordinator.get(design + "?tryLaboratories=many&tryRatio=0.5");
        assertThat(refused.text())
                .contains("laboratories as a whole number from 2 to 200", "ratio as a number from 1 to 100");
        assertThat(refused.value("tryLaboratories")).isEqualTo("many");
        assertThat(rows(refused).get(0)).startsWith("As designed −36 % to +120 %");

        study.coordinator
                .get(study.url + "/replicates")
                .press("Save", "replicates", "1")
                .ok();
        assertThat(study.coordinator.get(design).text()).contains("1 replicate, precision cannot be computed");
    }
}
