package interlab.rules;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Scenario;
import interlab.testing.Screen;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PeopleDecideIT {
    private final Scenario study = new Scenario().inAnalysis();

    private String precisionOfC() {
        return study.statistician
                .get(study.url + "/analysis")
                .html()
                .selectFirst("figure tr:has(th:matches(^C$))")
                .text();
    }

    private Screen exclude(String extent, String ground, String reason) {
        return study.cell(study.statistician, 4, "C")
                .press("Preview the effect", "kind", "EXCLUDE", "extent", extent, "ground", ground, "reason", reason);
    }

    @Test
    void noResultLeavesWithoutAReasonAGroundAndAnAdoption() {
        // E691 Table 2's average for C, from the results as reported: the flag has removed nothing.
        String asReported = precisionOfC();
        assertThat(asReported).contains("135.14");
        assertThat(exclude("cell", "cause", " ").problems()).contains("Give the reason");
        assertThat(exclude("2", "unexplained", "Looks odd").problems()).contains("does not allow");
        assertThat(exclude("9", "cause", "Spilled").problems()).contains("no such result");
        assertThat(study.statistician.get(study.url + "/final-review").text()).contains("Decide on 2 flagged cells");
        assertThat(study.statistician.post(study.url + "/final-review/request").status())
                .isEqualTo(422);

        Screen preview = exclude("cell", "cause", "Spilled");
        assertThat(preview.text()).contains("8 → 7");
        assertThat(preview.press("Change it").value("reason")).isEqualTo("Spilled");
        String decision = preview.press("Propose the decision").ok().path();
        assertThat(preview.press("Propose the decision").problems()).contains("about the same data");
        assertThat(study.statistician.post(decision + "/adoption").status()).isEqualTo(403);
        assertThat(precisionOfC()).isEqualTo(asReported);

        study.coordinator.get(decision).press("Adopt the decision").ok();
        assertThat(precisionOfC()).isNotEqualTo(asReported);
        assertThat(study.advisor.get(study.url + "/report.pdf").text())
                .contains("Spilled", study.statistician.name(), "without and with the exclusions");

        study.advisor.get(decision).press("Refuse it", "comment", "No evidence").ok();
        assertThat(precisionOfC()).isEqualTo(asReported);
    }

    @Test
    void aCorrectionNeedsConfirmationAndLapsesWhenItsResultIsReplaced() {
        String decision = study.cell(study.statistician, 4, "C")
                .press("Preview the effect", "kind", "CORRECT", "replicate", "2", "value", "138.30", "reason", "Typo")
                .press("Propose the decision")
                .path();
        assertThat(study.coordinator.get(decision).press("Adopt the decision").problems())
                .contains("confirmed the value");
        study.coordinator
                .get(decision)
                .press("Adopt the decision", "confirmation", "By phone")
                .ok();

        Map<String, String> results = study.results(4);
        results.replaceAll((label, result) -> result.equals("148.30") ? "137.77" : result);
        assertThat(study.supervisor(4)
                        .post(study.benchUrl(4) + "/upload", "file", Scenario.sheet("late.csv", results))
                        .text())
                .contains("Testing is closed");
        study.inspection(4).press("Reopen testing for this laboratory").ok();
        Scenario.submit(study.upload(4, results), "Found the printout").ok();
        assertThat(study.cell(study.statistician, 4, "C").text())
                .contains("138.30")
                .doesNotContain("137.77");
        study.inspection(4).press("Accept the results").ok();

        assertThat(study.cell(study.statistician, 4, "C").text())
                .contains("137.77 first sent as 148.30", "Lapsed")
                .doesNotContain("corrected from");
    }

    @Test
    void aRetestReopensTheLaboratoryAndHoldsUpTheReview() {
        study.cell(study.coordinator, 2, "E")
                .press("Preview the effect", "kind", "RETEST", "reason", "Lamp failed")
                .press("Adopt for the task group")
                .ok();
        assertThat(study.coordinator.get(study.url + "/final-review").text()).contains("Get the retest");
        Map<String, String> results = study.results(2);
        results.replaceAll((label, result) -> label.startsWith("E") ? "295.5" + label.charAt(label.length() - 1) : "");
        Scenario.submit(study.upload(2, results), "Retest").ok();
        study.inspection(2).press("Accept the results").ok();
        assertThat(study.coordinator.get(study.url + "/decisions").text()).contains("Retested");
        assertThat(study.coordinator.get(study.url + "/final-review").text()).doesNotContain("Get the retest");
    }

    @Test
    void theAdvisorApprovesEachExclusionByName() {
        study.decided()
                .cell(study.coordinator, 1, "D")
                .press(
                        "Preview the effect",
                        "kind",
                        "EXCLUDE",
                        "extent",
                        "material",
                        "ground",
                        "material",
                        "reason",
                        "Unstable")
                .press("Adopt for the task group")
                .ok();
        Screen review = study.inFinalReview().advisor.get(study.url + "/final-review");
        assertThat(review.press("Approve the statement").problems()).contains("exclusion in decision 3");
        review.press("Approve the statement", "exclusion3", "yes").ok();
        assertThat(study.taskGroup.get(study.url + "/decisions/3").text())
                .contains("Approved by " + study.advisor.name());
    }
}
