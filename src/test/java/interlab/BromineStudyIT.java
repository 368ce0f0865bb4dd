package interlab;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Chromium;
import interlab.testing.Crowd;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import interlab.testing.Verified;
import interlab.testing.Window;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** D6300's example, from blind duplicates to a filed report. The team works in a real browser. */
class BromineStudyIT {
    private final Scenario study = new Scenario("d6300").staffed();

    @Test
    void runsFromBlindDuplicatesToEquations() throws Exception {
        try (Chromium chromium = new Chromium(study.site.portal.url())) {
            Window coordinator = chromium.signedIn(study.coordinator, study.url);
            Window advisor = chromium.signedIn(study.advisor, study.url);
            Window statistician = chromium.signedIn(study.statistician, study.url);
            Crowd crowd = plan(coordinator);
            advisor.menu("Design").sees("call for 4 materials").sees("Blind").press("Approve the design");
            coordinator.menu("Test units").press("Draw the units").press("Mark as shipped");
            staysBlind(crowd);

            List<List<String>> published = Crowd.example("bromine.csv");
            crowd.reportAndAccept(
                    1,
                    (laboratory, material, number) -> published
                            .get((laboratory - 1) * 16 + (material - 1) * 2 + number - 1)
                            .get(3));

            analyze(coordinator, statistician);
            advisor.menu("Final review").check("I approve decision 2").press("Approve the statement");
            byte[] pdf = coordinator
                    .menu("Report")
                    .fill("Report number", "RR:D02-" + study.number())
                    .press("File the report")
                    .download("Download the report");
            Files.write(Path.of("target/screenshots/bromine-report.pdf"), pdf);

            assertThat(Screen.pdfText(pdf))
                    .contains(
                            "0.1483·x^(2/3) 71",
                            "0.3097·x^(2/3) 72",
                            "0.7289",
                            "0.6378",
                            "2.457",
                            "F = 2.120",
                            "Typical values",
                            "were not compared with its text")
                    .doesNotContain("unconfirmed");
            Verified.assertArchiveOf(study.advisor.get(study.url + "/report"));
        }
    }

    private Crowd plan(Window coordinator) {
        study.coordinator
                .get(study.url + "/method")
                .press(
                        "Save",
                        "designation",
                        "X700",
                        "methodTitle",
                        "Bromine Number",
                        "version",
                        "2025",
                        "committee",
                        "Committee X")
                .ok();
        study.coordinator
                .get(study.url + "/properties")
                .press("Add the property", "name", "Bromine number", "unit", "g/100 g", "decimals", "1")
                .ok();
        study.coordinator
                .get(study.url + "/protocol/text")
                .press("Save", "contact", "1 Main Street", "questions", "Which apparatus?")
                .ok();
        IntStream.rangeClosed(1, 8)
                .forEach(i -> study.coordinator
                        .get(study.url + "/materials")
                        .press("Add the material", "name", "Distillate " + i)
                        .ok());
        coordinator
                .follow("Replicates")
                .fill("Interaction ratio", "2.88")
                .press("Save")
                .sees("Enter Q as a number")
                .fill("Laboratories ratio", "0.48")
                .press("Save")
                .sees("Materials needed")
                .inspect("bromine-replicates");
        Crowd crowd = new Crowd(study, 9);
        coordinator.menu("Design").press("Send for review");
        return crowd;
    }

    /** Neither a label, a number nor a place in the order tells which units belong together. */
    private void staysBlind(Crowd crowd) throws Exception {
        String bench = study.url + "/bench/" + crowd.id(1);
        assertThat(study.coordinator
                        .get(bench + "/grid")
                        .html()
                        .select("tbody input")
                        .eachAttr("name"))
                .hasSize(16)
                .allMatch(name -> name.matches("result-S\\d{6}-1-1"));
        assertThat(study.coordinator.get(bench).html().select("figure thead th").eachText())
                .hasSize(2)
                .doesNotContain("Result no.");
        assertThat(study.coordinator.get(bench + "/data-sheet.csv").source())
                .doesNotContainPattern("(?m)(^|,)[A-H](,|$)");
        assertThat(study.coordinator.get(bench).follow("packing list").text())
                .contains("16 samples, each of them once")
                .containsPattern("16 S\\d{6} ☐")
                .doesNotContain("duplicate", "8 materials");
        List<String> gaps = study.site.sql(
                "select max(test_order) - min(test_order) from test_unit u join round r on r.id = round_id"
                        + " where assignment_id is not null and study_id = " + study.number()
                        + " group by assignment_id, material_id");
        assertThat(gaps).hasSize(72).contains("2", "3").allMatch(gap -> Integer.parseInt(gap) <= 5);
    }

    private void analyze(Window coordinator, Window statistician) {
        statistician
                .menu("Analysis")
                .follow("Transformation")
                .sees("0.6378")
                .inspect("bromine-transformation")
                .select("Transformation", "Arcsine")
                .fill("Parameter B", "100")
                .fill("Reason", "A trial")
                .press("Use this transformation")
                .sees("needs results that are from 0 to 100")
                .select("Transformation", "None")
                .press("Use this transformation")
                .sees("over the practice’s limit of 20 %")
                .inspect("bromine-untransformed")
                .follow("Transformation")
                .select("Transformation", "As the regression")
                .press("Use this transformation")
                .sees("0.4678·x^(2/3)")
                .inspect("bromine-steps");

        // Overruling the cell makes the later test propose its whole material.
        coordinator
                .menu("Analysis")
                .check("Overrule it")
                .press("Preview the effect")
                .sees("Say why the results stay")
                .fill("Reason", "No cause was found")
                .press("Preview the effect")
                .press("Adopt for the task group")
                .sees("Decide on step 4")
                .sees("Material A")
                .follow("Decision 1")
                .unfold("Withdraw this decision")
                .fill("Why", "That would cost the whole material")
                .press("Withdraw it");

        statistician.menu("Final review").sees("Decide on 1 proposed rejection");
        statistician
                .menu("Analysis")
                .check("Accept the rejection")
                .press("Preview the effect")
                .sees("9 → 8")
                .press("Propose the decision");
        coordinator.menu("Overview").follow("Start").press("Adopt the decision");
        statistician
                .menu("Analysis")
                .sees("0.3097·x^(2/3)")
                .follow("Beside E691")
                .sees("R, E691")
                .inspect("bromine-e691")
                .menu("Statement")
                .inspect("bromine-statement")
                .press("Save the statement")
                .follow("final review")
                .press("Send for final review");
    }
}
