package interlab;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Chromium;
import interlab.testing.Crowd;
import interlab.testing.Glucose;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import interlab.testing.Window;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** C802's example, from the choice of practice to a filed report. The team works in a real browser. */
class CementStudyIT {
    private final Scenario study = new Scenario("c802").staffed();

    @Test
    void runsFromDeterminationsToAStatementInGroups() throws Exception {
        try (Chromium chromium = new Chromium(study.site.portal.url())) {
            Window coordinator = chromium.signedIn(study.coordinator, "/new-study")
                    .check("Cement")
                    .fill("Title", "Guided")
                    .press("Create the study")
                    .sees("ASTM C802-96");
            Window advisor = chromium.signedIn(study.advisor, study.url);
            Window statistician = chromium.signedIn(study.statistician, study.url);
            Crowd crowd = plan(coordinator.open(study.url));
            advisor.menu("Design").sees("average of 2 determinations").press("Approve the design");
            coordinator.menu("Test units").press("Draw the units").press("Mark as shipped");
            assertThat(study.coordinator
                            .get(study.url + "/bench/" + crowd.id(1) + "/grid")
                            .text())
                    .contains(" 1a ", " 3b ");

            List<List<String>> published = Crowd.example("cement.csv");
            // Two determinations on either side of each published test result.
            crowd.reportAndAccept(
                    2,
                    (laboratory, material, number) -> Integer.toString(Integer.parseInt(published
                                    .get((laboratory - 1) * 15 + (material - 1) * 3 + (number - 1) / 2)
                                    .get(3))
                            + (number % 2 == 0 ? 25 : -25)));

            analyze(coordinator, statistician);
            advisor.menu("Final review").check("I approve decision 1").press("Approve the statement");
            byte[] pdf = coordinator
                    .menu("Report")
                    .fill("Report number", "RR:C01-" + study.number())
                    .press("File the report")
                    .download("Download the report");
            Files.write(Path.of("target/screenshots/cement-report.pdf"), pdf);

            // The averages of Table X1.9, and its figures pooled on either side of 2500 psi.
            assertThat(Screen.pdfText(pdf))
                    .contains(
                            "1932.7",
                            "2761.7",
                            "3047.8",
                            "Single-operator precision",
                            "Multilaboratory precision",
                            "330 determinations",
                            "d2s")
                    .containsPattern("3\\.77.*8\\.73.*123\\.[12].*216\\.[45]");
        }
    }

    private Crowd plan(Window coordinator) {
        study.coordinator
                .get(study.url + "/method")
                .press(
                        "Save",
                        "designation",
                        "X300",
                        "methodTitle",
                        "Strength of Mortar",
                        "version",
                        "2025",
                        "committee",
                        "Committee X",
                        "testResult",
                        "the average of two cubes")
                .ok();
        study.coordinator
                .get(study.url + "/properties")
                .press("Add the property", "name", "Strength", "unit", "psi", "decimals", "0")
                .ok();
        study.coordinator
                .get(study.url + "/protocol/text")
                .press("Save", "contact", "1 Main Street", "questions", "Which apparatus?")
                .ok();
        Glucose.MATERIALS.forEach(letter -> study.coordinator
                .get(study.url + "/materials")
                .press("Add the material", "name", "Cement " + letter)
                .ok());
        coordinator
                .follow("Replicates")
                .fill("Determinations in one", "2")
                .inspect("cement-replicates")
                .press("Save");
        Crowd crowd = new Crowd(study, 11);
        coordinator.menu("Design").press("Send for review");
        return crowd;
    }

    private void analyze(Window coordinator, Window statistician) {
        statistician.menu("Analysis").follow("Variances and interaction").inspect("cement-variances");
        statistician
                .open(study.url + "/flags")
                .sees("5 flags still open")
                .check("All 5")
                .check("Exclude")
                .check("The laboratory’s variance")
                .fill("Reason", "These variances differ significantly from the others.")
                .press("Preview the effect")
                .sees("11 → 10")
                .press("Propose the decision");
        coordinator
                .menu("Overview")
                .follow("Start")
                .press("Adopt the decision")
                .open(study.url + "/flags")
                .sees("No flag is open");

        statistician
                .menu("Analysis")
                .check("Separate groups")
                .press("Use this form")
                .sees("Choose the form of group 1")
                .select("Lowest group", "Constant coefficient")
                .fill("Second group from", "2500")
                .select("Form of the second", "Constant standard")
                .inspect("cement-form")
                .press("Use this form")
                .inspect("cement-statement");
        statistician.press("Save the statement").follow("final review").press("Send for final review");
    }
}
