package interlab.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import interlab.forms.Upload;
import interlab.testing.Chromium;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Many properties and many flags: one overview, filters, and one decision on many cells. */
class ManyFlagsIT {
    private final Scenario study = new Scenario();

    @Test
    void theOverviewRanksFiltersAndPagesAndOneDecisionClosesMany() {
        // In each of 40 properties and 4 materials, one laboratory's pair is far apart: "Wild" on three materials,
        // "Odd" on one.
        StringBuilder file = new StringBuilder("lab,material,property,rep 1,rep 2\n");
        List<String> laboratories = List.of("Wild", "Odd", "L3", "L4", "L5", "L6", "L7", "L8");
        for (int property = 1; property <= 40; property++) {
            for (String material : List.of("A", "B", "C", "D")) {
                for (int i = 0; i < laboratories.size(); i++) {
                    double half = i == (material.equals("D") ? 1 : 0) ? 5 : 0.1;
                    file.append(String.format(
                            Locale.ROOT,
                            "%s,%s,Analyte %d,%.1f,%.1f%n",
                            laboratories.get(i),
                            material,
                            property,
                            20 + i - half,
                            20 + i + half));
                }
            }
        }
        study.coordinator
                .get(study.url + "/import")
                .press(
                        "Upload and check",
                        "file",
                        new Upload("many.csv", file.toString().getBytes(UTF_8)))
                .press(
                        "Import the study",
                        "designation",
                        "X",
                        "methodTitle",
                        "T",
                        "version",
                        "1",
                        "committee",
                        "C",
                        "source",
                        "S",
                        "testedOn",
                        "2020-01-01",
                        "contact",
                        "c")
                .ok();

        Screen overview = study.coordinator.get(study.url + "/flags");
        assertThat(overview.text()).contains("160 flags still open");
        assertThat(overview.html()
                        .select("table:contains(Laboratories) tbody td")
                        .eachText())
                .containsExactly("120", "40");
        assertThat(overview.html().select(".pick")).hasSize(100);
        assertThat(overview.follow("Next page").html().select(".pick")).hasSize(60);

        try (Chromium chromium = new Chromium(study.site.portal.url())) {
            chromium.signedIn(study.coordinator, study.url + "/flags")
                    .select("Property", "Analyte 12")
                    .press("Filter")
                    .sees("4 flags, those")
                    .inspect("all-flags");
        }

        Screen worst = study.coordinator.get(
                overview.html().selectFirst("table tbody a").attr("href"));
        Screen preview = worst.press(
                "Preview the effect",
                "which",
                "matching",
                "kind",
                "EXCLUDE",
                "ground",
                "cause",
                "reason",
                "A leaking valve");
        assertThat(preview.text()).contains("Exclude the results in 120 flagged cells", "8 → 7");
        assertThat(preview.press("Adopt for the task group").ok().text()).contains("40 flags still open");
        assertThat(study.coordinator.get(study.url + "/decisions").html().select(".rows li"))
                .hasSize(1);
    }

    @Test
    void aDecisionOnManyCellsLapsesOnlyForTheOneThatIsReplaced() {
        study.inAnalysis()
                .coordinator
                .get(study.url + "/flags")
                .press(
                        "Preview the effect",
                        "flag-1-" + study.code(4) + "-C",
                        "yes",
                        "flag-1-" + study.code(2) + "-E",
                        "yes",
                        "kind",
                        "RETAIN",
                        "reason",
                        "No cause")
                .press("Adopt for the task group")
                .ok();
        study.inspection(4).press("Reopen testing for this laboratory").ok();
        Map<String, String> results = study.results(4);
        results.replaceAll((label, result) -> result.equals("148.30") ? "158.30" : result);
        Scenario.submit(study.upload(4, results), "Misread").ok();
        study.inspection(4).press("Accept the results").ok();

        assertThat(study.cell(study.statistician, 4, "C").text()).contains("Needs a decision");
        assertThat(study.cell(study.statistician, 2, "E").text()).contains("Retained");
        assertThat(study.statistician.get(study.url + "/decisions/1").text())
                .contains("Lapsed, after new results, for Glucose: laboratory " + study.code(4) + " on C");
    }
}
