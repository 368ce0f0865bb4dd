package interlab.report;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Participants;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the advisor and the report's readers are told about changes to the data. The figures are those of E691 20.1. */
class EvidenceIT {
    private final Scenario study = new Scenario();

    @Test
    void aResultThatItsLaboratoryReplacedIsShownWithItsEffect() throws IOException {
        Map<String, String> results = study.accept(4).results(4);
        results.replaceAll((label, result) -> result.replace("148.30", "138.30"));
        Participants.submit(study.upload(4, results), "A typing error").ok();
        study.inspection(4).press("Accept the results").ok();
        study.inAnalysis();

        for (String page : List.of("/final-review", "/report.pdf")) {
            assertThat(study.advisor.get(study.url + page).text())
                    .contains("Results replaced by laboratories", study.code(4) + " C 2 148.30 138.30", "9.74 → 6.01");
        }
        assertThat(kept("replaced-report.pdf", study.advisor.get(study.url + "/report.pdf")))
                .contains("Laboratories themselves replaced 1 of them");
    }

    @Test
    void aDecisionIsShownWithTheFlagsThatItAnswered() {
        study.decided();

        for (String page : List.of("/final-review", "/report.pdf")) {
            assertThat(study.advisor.get(study.url + page).text())
                    .contains("on C: k = 2.41 (critical 2.06)", "on E: k = 2.33 (critical 2.06)")
                    .doesNotContain("replaced by laboratories");
        }
    }

    @Test
    void aRevisionShowsWhatItChanges() {
        study.filed()
                .coordinator
                .get(study.url + "/report")
                .press("Begin a revision", "why", "A reference value has come")
                .ok();
        assertThat(study.advisor.get(study.url + "/final-review").text())
                .contains("What this revision changes Nothing yet");

        for (String value : List.of("41.0", "42.5")) {
            Screen form = study.coordinator.get(study.url + "/reference-values");
            form.press(
                            "Save",
                            form.html().selectFirst("input[name^=value]").attr("name"),
                            value,
                            "source",
                            "A certificate")
                    .ok();
        }
        assertThat(study.advisor.get(study.url + "/final-review").text())
                .containsPattern("differs from the filed edition in the [^.]*reference values");
        assertThat(study.advisor.get(study.url + "/history").text()).contains("Glucose, A: 41.0 → 42.5");
    }

    @Test
    void aNameThatCannotBePrintedIsPointedOutToTheCoordinatorAlone() {
        study.inAnalysis();
        assertThat(study.coordinator.get(study.url + "/report").text()).doesNotContain("cannot print");
        study.coordinator
                .post(study.url + "/laboratories/" + study.id(1), "laboratory", "計量研究所 (NMIJ)", "_seen", seen(1))
                .ok();
        study.coordinator
                .post(study.url + "/laboratories/" + study.id(2), "laboratory", "Łódź, Αθήνα, Київ", "_seen", seen(2))
                .ok();

        assertThat(study.coordinator.get(study.url + "/laboratories").text()).containsOnlyOnce("Cannot be printed");
        assertThat(study.coordinator.get(study.url + "/report").text()).contains("every character of: 計量研究所 (NMIJ).");
        assertThat(study.statistician.get(study.url + "/report").text()).doesNotContain("NMIJ");
    }

    private String seen(int laboratory) {
        return study.coordinator
                .get(study.url + "/laboratories/" + study.id(laboratory))
                .html()
                .selectFirst("form:has([name=laboratory]) [name=_seen]")
                .val();
    }

    @Test
    void aLaboratorysInitialsAreTakenOutOfItsRemarks() {
        study.testing()
                .coordinator
                .post(
                        study.url + "/laboratories/" + study.id(1),
                        "laboratory",
                        "TÜBİTAK Metrology (UME), Gebze",
                        "_seen",
                        seen(1))
                .ok();
        Participants.submit(study.upload(1, study.results(1)), "At TÜBİTAK the UME volume standard was new.")
                .ok();

        assertThat(study.inspection(1).value("remarks"))
                .isEqualTo("At [redacted] the [redacted] volume standard was new.");
    }

    @Test
    void theBoxSaysWhereResultsGo() throws IOException {
        assertThat(kept("packing-list.pdf", study.testing().bench(1).follow("packing list")))
                .contains(study.site.url + study.url);
    }

    /** Its text, after leaving the PDF to be looked at. */
    private static String kept(String name, Screen pdf) throws IOException {
        Files.write(Files.createDirectories(Path.of("target/screenshots")).resolve(name), pdf.bytes());
        return pdf.text();
    }
}
