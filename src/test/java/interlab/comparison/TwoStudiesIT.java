package interlab.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.platform.Digests;
import interlab.testing.Chromium;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import interlab.testing.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A comparison of two studies in a real browser, from its plan to the filed report. */
class TwoStudiesIT {
    @Test
    void runsFromTwoStudiesToAFiledReport() throws IOException {
        Scenario x = Pairing.imported(false);
        Scenario y = Pairing.imported(true);
        try (Chromium chromium = new Chromium(x.site.portal.url())) {
            Window coordinator = chromium.signedIn(x.coordinator, "/")
                    .follow("Compare two methods")
                    .fill("Title", "Sulfur in fuel by two methods")
                    .fill("Method X", "X1, Sulfur by X-ray Fluorescence")
                    .fill("Method Y", "Y2, Sulfur by Combustion")
                    .fill("Property", "Sulfur")
                    .fill("Unit", "mg/kg")
                    .fill("Committee", "Committee X")
                    .press("Create the comparison")
                    .sees("Enter the smallest bias of practical concern")
                    .inspect("comparison-new")
                    .fill("Smallest bias", "0.5")
                    .press("Create the comparison")
                    .follow("Start")
                    .inspect("comparison-data")
                    .select("Study of method X", x.title)
                    .select("Study of method Y", y.title)
                    .press("Match the materials")
                    .select("L, Fuel 12", "Blend 12")
                    .inspect("comparison-matching")
                    .press("Save and see the result")
                    .sees("The methods agree after a correction")
                    .sees("is not yet approved")
                    .inspect("comparison-result");
            assertThat(coordinator.page.evaluate("Object.keys(Chart.instances).length"))
                    .isEqualTo(4);
            coordinator
                    .follow("Predict Y from X")
                    .fill("Result by method X", "50")
                    .press("Predict")
                    .sees("predicts Y = 52.00 mg/kg, with a 95 % interval from 50.92 to 53.08")
                    .inspect("comparison-calculator")
                    .menu("Team")
                    .select("Results Advisor", x.advisor.name())
                    .press("Appoint")
                    .menu("Final review")
                    .press("Send for final review");
            chromium.signedIn(x.advisor, "/")
                    .follow("Review the comparison")
                    .inspect("comparison-review")
                    .press("Approve the comparison");
            byte[] pdf = coordinator
                    .menu("Report")
                    .fill("Report number", "RR:D02-" + x.number())
                    .press("File the report")
                    .download("Download the report");
            Files.write(Path.of("target/screenshots/comparison-report.pdf"), pdf);
            coordinator.sees(Digests.of(pdf));
            assertThat(Screen.pdfText(pdf))
                    .contains(
                            "Ŷ = X + 2.000",
                            "R = 1.084, with 60 degrees",
                            "Fuel 12 / Blend 12 120.000 0.153 122.000 0.153",
                            "matters in practice",
                            "convention of Interlab",
                            "Unconfirmed",
                            "Approved by Avery Advisor")
                    .doesNotContain("DRAFT", "wood Laboratories");
        }
    }
}
