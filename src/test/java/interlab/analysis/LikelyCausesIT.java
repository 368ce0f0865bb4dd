package interlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Crowd;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Causes on the pages, and queries that give nothing away. */
class LikelyCausesIT {
    private static final String SEND = "Send the query";

    @Test
    void theTeamSeesTheCauseAndTheLaboratoryOnlyItsOwnResults() {
        Scenario study = new Scenario().testing();
        study.upload(4, study.results(4))
                .press(
                        "Submit the results",
                        "testedOn",
                        "2025-03-04",
                        "operator",
                        "Olive Operator",
                        "eventLog",
                        "Unreleased words",
                        "answer0",
                        "A photometer",
                        "complete",
                        "yes")
                .ok();
        study.inspection(4)
                .press("Accept the results", "eventLog", "Typed <b>by hand</b>")
                .ok();
        List.of(1, 2, 3, 5, 6, 7, 8).forEach(study::accept);
        for (String page : List.of("/analysis", "/flags")) {
            assertThat(study.taskGroup.get(study.url + page).text())
                    .contains("Possibly one wrong digit in 148.30", "309.40 stands apart");
        }
        assertThat(study.cell(study.statistician, 4, "C").text())
                .contains("gives 138.30", "Typed <b>by hand</b>")
                .doesNotContain(SEND, Scenario.name(4), "Unreleased words");

        Screen cell = study.cell(study.coordinator, 4, "C");
        String draft = cell.value("query");
        Map<String, String> own = new HashMap<>(study.results(4));
        own.keySet().removeIf(label -> !label.startsWith("C"));
        assertThat(own).hasSize(3);
        for (Map.Entry<String, String> result : own.entrySet()) {
            String line = "Unit " + result.getKey() + ": " + result.getValue();
            assertThat(draft).contains(line);
            draft = draft.replace(line, "");
        }
        assertThat(draft).as("the rest of the draft").doesNotContainPattern("\\d|Secret");

        Screen refused = cell.press(SEND, "query", " ");
        assertThat(refused.problems()).contains("Write your query");
        assertThat(refused.path()).isEqualTo(cell.path());
        cell.press(SEND, "query", cell.value("query") + "\nRegards, Cora").ok();
        assertThat(study.bench(4).text()).contains("148.30", "Regards, Cora").doesNotContain("138.30", "wrong digit");
        assertThat(study.cell(study.coordinator, 4, "C").text()).contains("not yet answered an earlier query");

        String suspect = own.entrySet().stream()
                .filter(result -> result.getValue().equals("148.30"))
                .findAny()
                .orElseThrow()
                .getKey();
        study.coordinator
                .get(study.url + "/samples")
                .press("Replace the unit", "unit", suspect, "reason", "Spoiled")
                .ok();
        assertThat(study.cell(study.coordinator, 4, "C").value("query"))
                .as("no anchor for the spare")
                .contains("all your results")
                .doesNotContain("148.30");
    }

    @Test
    void aQueryAboutBlindDuplicatesNamesOneUnitAtMost() throws Exception {
        Scenario study = new Scenario("d6300").designed();
        study.coordinator
                .get(study.url + "/materials")
                .press("Add the material", "name", "Secret serum F")
                .ok();
        Crowd crowd = new Crowd(study, 7);
        study.coordinator.get(study.url + "/design").press("Send for review").ok();
        study.advisor.get(study.url + "/design").press("Approve the design").ok();
        study.coordinator
                .get(study.url + "/samples")
                .press("Draw the units")
                .press("Mark as shipped")
                .ok();
        // Laboratory 1 slips a decimal point on B, and laboratory 3 interchanges E and F.
        crowd.reportAndAccept(1, (laboratory, material, number) -> {
            int tested = laboratory == 3 && material > 4 ? 11 - material : material;
            return laboratory == 1 && material == 2 && number == 1
                    ? "401.2"
                    : "%d.%02d".formatted(20 * tested, (laboratory * 13 + tested * laboratory * 7 + number * 17) % 60);
        });
        Screen steps = study.coordinator.get(study.url + "/analysis");
        assertThat(steps.text()).contains("slipped decimal point in 401.2", "materials E and F interchanged");

        String label =
                study.site.sql("select label from result where text = '401.2'").get(0);
        String slip = draft(study, crowd, 1, "B");
        assertThat(slip).contains("Unit " + label + ": 401.2");
        assertThat(slip.replace(label + ": 401.2", "")).doesNotContainPattern("\\d|\\b[A-F]\\b|Secret");
        for (String asked : List.of(draft(study, crowd, 3, "E"), draft(study, crowd, 5, "A"))) {
            assertThat(asked).contains("all your results for Glucose").doesNotContainPattern("\\d|\\b[A-F]\\b|Secret");
        }
    }

    private static String draft(Scenario study, Crowd crowd, int laboratory, String material) {
        String code = study.coordinator
                .get(study.url + "/progress/" + crowd.id(laboratory))
                .text()
                .replaceFirst("(?s).*?Code (\\d+).*", "$1");
        return study.coordinator
                .get(study.url + "/cells/1/" + code + "/" + material)
                .value("query");
    }
}
