package interlab;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.forms.Upload;
import interlab.testing.Chromium;
import interlab.testing.Crowd;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import interlab.testing.Verified;
import interlab.testing.Window;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** D2777's example, from its Youden pairs to a filed report. The team works in a real browser. */
class WaterStudyIT {
    private final Scenario study = new Scenario("d2777").staffed();

    @Test
    void runsFromThePairsToTableX22() throws Exception {
        try (Chromium chromium = new Chromium(study.site.portal.url())) {
            Window coordinator = chromium.signedIn(study.coordinator, "/new-study")
                    .inspect("new-study")
                    .open(study.url);
            Window advisor = chromium.signedIn(study.advisor, study.url);
            Window statistician = chromium.signedIn(study.statistician, study.url);
            Crowd crowd = plan(coordinator);
            advisor.menu("Design")
                    .sees("3 in Reagent water")
                    .sees("0.88 to 22.05")
                    .inspect("water-form-a")
                    .press("Approve the design");
            coordinator.menu("Test units").press("Draw the units").press("Mark as shipped");
            test(crowd);

            coordinator
                    .menu("Overview")
                    .follow("True values")
                    .unfold("Upload or paste them all at once")
                    .fill(
                            "Or pasted cells",
                            "Analyte\tA\tB\tC\tD\tE\tF\tH\nBenzene\t0.88\t1.10\t4.41\t5.29\t17.64\t22.05\t9.7")
                    .fill("Where they come from", "Gravimetric records")
                    .inspect("water-true-values")
                    .press("Read the values")
                    .sees("Read 7 values");
            Screen values = study.coordinator.get(study.url + "/reference-values");
            assertThat(values.press(
                                    "Read the values",
                                    "file",
                                    new Upload(
                                            "again.xlsx",
                                            values.follow("this workbook").bytes()))
                            .text())
                    .contains("Read 7 values");
            decide(coordinator, statistician);

            coordinator.menu("Final review").unfold("Release the true values").press("Release them and close the data");
            assertThat(study.coordinator
                            .get(study.url + "/bench/" + crowd.id(1))
                            .text())
                    .contains("Reagent water, pair 3 22.05");
            assertThat(study.coordinator
                            .post(study.url + "/bench/" + crowd.id(1) + "/upload", "cells", "x")
                            .text())
                    .contains("no longer takes results");
            statistician
                    .menu("Statement")
                    .sees("prepared as follows: Spiked from a stock solution.")
                    .sees("calibration standards that were supplied")
                    .inspect("water-statement")
                    .press("Save the statement")
                    .follow("final review")
                    .press("Send for final review");
            advisor.menu("Final review")
                    .sees("Study file")
                    .sees("Send separately")
                    .check("I approve decision 1")
                    .inspect("water-final-review")
                    .press("Approve the statement");
            byte[] pdf = coordinator
                    .menu("Report")
                    .fill("Report number", "RR:D19-" + study.number())
                    .press("File the report")
                    .download("Download the report");
            Files.write(Path.of("target/screenshots/water-report.pdf"), pdf);

            // Table X2.2: mean, recovery and overall deviation of two samples, and the first pair's relative deviation.
            assertThat(Screen.pdfText(pdf))
                    .contains(
                            "146.33",
                            "106.29",
                            "35.50",
                            "12.91",
                            "32.60",
                            "after contact with the laboratory",
                            "neither pair nor level");
            Verified.assertArchiveOf(study.advisor.get(study.url + "/report"));

            Screen feedback = study.coordinator.get(study.url + "/laboratories/" + crowd.id(1) + "/feedback.pdf");
            Files.write(Path.of("target/screenshots/water-feedback.pdf"), feedback.bytes());
            // Laboratory 1 of Table X2.1: 100 × 1.08/0.88 and 100 × 23.82/22.05.
            assertThat(feedback.text()).contains("Your result", "0.88 122.7", "22.05 108.0");

            coordinator
                    .unfold("Correct it by a revision")
                    .fill("What has to be corrected?", "A true value")
                    .press("Begin a revision");
            assertThat(study.coordinator
                            .get(study.url + "/bench/" + crowd.id(1))
                            .text())
                    .doesNotContain("pair 3 22.05");
        }
    }

    private Crowd plan(Window coordinator) {
        study.coordinator
                .get(study.url + "/method")
                .press(
                        "Save",
                        "designation",
                        "X200",
                        "methodTitle",
                        "Organics in Water",
                        "version",
                        "2025",
                        "committee",
                        "Committee X")
                .ok();
        study.coordinator
                .get(study.url + "/properties")
                .press("Add the property", "name", "Benzene", "unit", "µg/L")
                .ok();
        study.coordinator
                .get(study.url + "/protocol/text")
                .press("Save", "contact", "1 Main Street", "questions", "Which apparatus?")
                .ok();
        coordinator
                .follow("Matrices and samples")
                .fill("Matrix", "Reagent water")
                .fill("Youden pairs", "0.88; 1.10\n4.41; 5.29\n17.64")
                .fill("Concentration of a quality", "9.7")
                .fill("Preparation", "Spiked from a stock solution.")
                .press("Add the matrix")
                .sees("Line 3")
                .fill("Youden pairs", "0.88; 1.10\n4.41; 5.29\n17.64; 22.05")
                .press("Add the matrix")
                .inspect("water-samples");
        Crowd crowd = new Crowd(study, 13);
        coordinator.menu("Design").sees("differs by 22").press("Send for review");
        return crowd;
    }

    private void test(Crowd crowd) throws Exception {
        String bench = study.url + "/bench/" + crowd.id(1);
        String given = Stream.of(
                        bench + "/data-sheet.csv",
                        study.url + "/laboratories/" + crowd.id(1) + "/packing-list.pdf",
                        bench + "/grid",
                        study.url + "/protocol")
                .map(page -> study.coordinator.get(page).text())
                .collect(Collectors.joining("\n"));
        assertThat(given)
                .containsPattern("S\\d{6}")
                .doesNotContain("pair 1", "Pair", "0.88", "22.05", "<0.5")
                .doesNotContainPattern("\\b[A-H]\\d\\d?\\b|Material [A-H]");
        assertThat(study.coordinator.get(bench).text()).doesNotContain("True values");

        List<List<String>> published = Crowd.example("water.csv");
        // The published results have their background taken off, and come with no control sample.
        crowd.reportAndAccept(
                1,
                (laboratory, material, number) -> material <= 6
                        ? published.get((laboratory - 1) * 6 + material - 1).get(3)
                        : material == 7 ? "0.00" : "9." + (5 + laboratory % 4));
    }

    private void decide(Window coordinator, Window statistician) {
        statistician
                .menu("Analysis")
                .sees("The result is zero")
                .inspect("water-flags")
                .follow("Youden plots")
                .inspect("water-youden")
                .follow("Flags and precision");
        statistician
                .follow("material B")
                .check("Exclude")
                .check("The result is not a measurement")
                .fill("Reason", "The zero stands for a result that was not detected.")
                .press("Preview the effect")
                .sees("13 → 12")
                .press("Propose the decision");
        coordinator
                .menu("Overview")
                .follow("Start")
                .press("Adopt the decision")
                .sees("Record your contact")
                .fill("Your contact", "Asked twice, with no reply.")
                .press("Adopt the decision");
        coordinator.open(study.url + "/flags").sees("No flag is open");
    }

    @Test
    void aDepartureThatNeedsAnExemptionCarriesItsDate() {
        planTwoPairs();
        Screen design = study.coordinator.get(study.url + "/design");
        assertThat(design.press("Send for review", "three-pairs", "The range is narrow.")
                        .problems())
                .contains("committee’s exemption");
        design.press("Send for review", "three-pairs", "The range is narrow.", "three-pairs-exempted", "2025-02-03")
                .ok();
        assertThat(study.advisor.get(study.url + "/design").text())
                .contains("The range is narrow. The committee granted the exemption on February 3, 2025.");
    }

    @Test
    void aScaledDownStudyNeedsNoDateAndALateExemptionIsAnAmendment() {
        planTwoPairs();
        study.coordinator
                .get(study.url + "/design")
                .press("Send for review", "three-pairs", "Samples decay.", "three-pairs-scaled-down", "yes")
                .ok();
        Screen review = study.advisor.get(study.url + "/design");
        assertThat(review.text()).contains("Samples decay. The study is scaled down");
        review.press("Approve the design").ok();

        study.coordinator
                .get(study.url + "/design")
                .press(
                        "Save the exemption",
                        "six-laboratories",
                        "Three withdrew.",
                        "six-laboratories-exempted",
                        "2025-02-03")
                .press("Send for review")
                .ok();
        review = study.advisor.get(study.url + "/design");
        assertThat(review.text()).contains("amendment to the exemptions", "Three withdrew. The committee granted");
        review.press("Approve the design").ok();
        assertThat(study.advisor.get(study.url + "/design").text())
                .contains("This is the approved design", "Three withdrew.");
    }

    private void planTwoPairs() {
        study.coordinator
                .get(study.url + "/method")
                .press("Save", "designation", "X", "methodTitle", "T", "version", "1", "committee", "C")
                .ok();
        study.coordinator
                .get(study.url + "/properties")
                .press("Add the property", "name", "Benzene")
                .ok();
        study.coordinator
                .get(study.url + "/protocol/text")
                .press("Save", "contact", "1 Main Street")
                .ok();
        study.coordinator
                .get(study.url + "/materials")
                .press("Add the matrix", "matrix", "Brine", "pairs", "1.1; 1.3\n4.4; 5.3", "control", "3.3")
                .ok();
        new Crowd(study, 8);
    }

    @Test
    void aPassOrFailMethodGetsAShortStatement() {
        Screen page = study.statistician.get(study.url + "/statement").follow("short statement");
        assertThat(page.press("Write the statement").problems())
                .contains("Why no study is possible")
                .doesNotContain("Date");
        assertThat(study.statistician
                        .post(
                                page.path(),
                                "form",
                                "non-numerical",
                                "non-numerical0",
                                "Test Method X9",
                                "non-numerical1",
                                "odor")
                        .text())
                .contains("Test Method X9 reports only whether odor passes or fails");
    }
}
