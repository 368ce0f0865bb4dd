package interlab.results;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Scenario;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What goes wrong in real studies must leave a way on. */
class DetoursIT {
    private final Scenario study = new Scenario();

    private String obstacles() {
        return study.coordinator
                .get(study.url + "/final-review")
                .html()
                .select(".card")
                .text();
    }

    @Test
    void aSilentLaboratoryIsSetAsideWithAReasonAndHoldsUpNobody() {
        IntStream.rangeClosed(1, 7).forEach(study::accept);
        study.report(8)
                .inspection(8)
                .press("Send the query", "query", "Which unit is this in?")
                .ok();
        assertThat(study.coordinator
                        .get(study.url + "/progress")
                        .press("Close testing")
                        .text())
                .contains("Settle the query to " + Scenario.name(8));

        assertThat(study.inspection(8).press("Set the results aside").problems())
                .contains("Say why");
        study.inspection(8)
                .press("Set the results aside", "aside", "The unit was never confirmed")
                .ok();
        assertThat(obstacles()).doesNotContain("Inspect", "query");
        assertThat(study.statistician.get(study.url + "/report.pdf").text())
                .contains("7 of them", "Cora Coordinator: The unit was never confirmed", "105 results");
    }

    @Test
    void anOpenQueryHoldsUpTheReviewAndTheClosingOfDataUntilItIsDropped() {
        study.decided()
                .inspection(3)
                .press("Send the query", "query", "Was the lamp new?")
                .ok();
        assertThat(obstacles()).contains("open query");
        assertThat(study.coordinator.post(study.url + "/data/close").text()).contains("open query");
        study.inspection(3).press("Drop the query").ok();
        assertThat(study.bench(3).text()).doesNotContain("has a query");
        study.inFinalReview();
    }

    @Test
    void remarksOfEveryPartAreReleasedAndCanBeRedactedLater() {
        Map<String, String> results = study.testing().results(1);
        String label = results.keySet().iterator().next();
        Scenario.submit(study.upload(1, Map.of(label, results.get(label))), "The furnace by the mill failed")
                .ok();
        Scenario.submit(study.upload(1, results), "The rest").ok();
        study.inspection(1).press("Accept the results").ok();
        Scenario.submit(study.upload(1, results), "One more thing").ok();
        study.inspection(1).press("Accept the results").ok();
        assertThat(study.cell(study.taskGroup, 1, "A").text()).contains("by the mill failed The rest One more thing");

        study.inspection(1)
                .press("Save the text", "remarks", "The furnace failed")
                .ok();
        assertThat(study.cell(study.taskGroup, 1, "A").text())
                .contains("The furnace failed")
                .doesNotContain("mill");
    }

    @Test
    void anExcludedLaboratoryStaysExcludedWhenItSendsMore() {
        String decision = study.inAnalysis()
                .cell(study.statistician, 4, "C")
                .press(
                        "Preview the effect",
                        "kind",
                        "EXCLUDE",
                        "extent",
                        "laboratory",
                        "ground",
                        "departure",
                        "reason",
                        "Wrong reagent")
                .press("Propose the decision")
                .path();
        study.coordinator.get(decision).press("Adopt the decision").ok();
        study.advisor
                .get(decision)
                .press("Approve the decision", "comment", "Well founded")
                .ok();
        study.inspection(4).press("Reopen testing for this laboratory").ok();
        Scenario.submit(
                        study.upload(
                                4, Map.of(study.results(4).keySet().iterator().next(), "1.23")),
                        "Again")
                .ok();
        study.inspection(4).press("Accept the results").ok();
        assertThat(study.cell(study.statistician, 4, "C").text()).contains("148.30 excluded");

        study.coordinator
                .get(decision)
                .press("Withdraw it", "withdrawal", "The reagent was right")
                .ok();
        assertThat(study.taskGroup.get(decision).text())
                .contains("Approved by Avery Advisor", "Well founded", "Cora Coordinator: The reagent was right");
    }

    @Test
    void aRetainedCellNeedsANewDecisionOnceItIsCorrected() {
        String correction = study.decided()
                .cell(study.statistician, 2, "E")
                .press("Preview the effect", "kind", "CORRECT", "replicate", "2", "value", "3094", "reason", "Slip")
                .press("Propose the decision")
                .path();
        study.coordinator
                .get(correction)
                .press("Adopt the decision", "confirmation", "By phone")
                .ok();
        assertThat(study.cell(study.statistician, 2, "E").text()).contains("Needs a decision", "Lapsed");
    }

    @Test
    void aRetestIsAskedForInWordsAndEndsEvenIfTheResultsAreTheSame() {
        study.inAnalysis()
                .cell(study.coordinator, 2, "E")
                .press("Preview the effect", "kind", "RETEST", "reason", "Lamp")
                .press("Adopt for the task group")
                .ok();
        assertThat(study.bench(2).text()).contains("Please test material E again");
        Scenario.submit(study.upload(2, study.results(2)), "The same").ok();
        study.inspection(2).press("Accept the results").ok();
        assertThat(study.cell(study.statistician, 2, "E").text()).contains("Retested", "Needs a decision");
    }

    @Test
    void theReportPrintsTheProtocolAsSentAndThenItsAmendment() {
        study.inAnalysis()
                .coordinator
                .get(study.url + "/protocol/text")
                .press("Save", "calibration", "Calibrate hourly.")
                .ok();
        study.coordinator
                .get(study.url + "/properties/1")
                .press("Save", "name", "D-Glucose")
                .ok();
        study.coordinator.get(study.url + "/design").press("Send for review").ok();
        study.advisor.get(study.url + "/design").press("Approve the design").ok();
        assertThat(study.advisor.get(study.url + "/report.pdf").text())
                .containsSubsequence(
                        "Calibrate as often as the method asks",
                        "Amendment 1, approved on",
                        "Calibration Calibrate hourly.",
                        "D-Glucose");
    }

    @Test
    void nobodyWhoHasSeenResultsBecomesASupervisorAndNoNameSlipsOut() {
        study.accept(1)
                .coordinator
                .get(study.url + "/team")
                .press("Remove: " + study.taskGroup.name())
                .ok();
        assertThat(study.coordinator
                        .get(study.url + "/laboratories")
                        .press(
                                "Send the invitation",
                                "laboratory",
                                "Late",
                                "name",
                                "Tess",
                                "email",
                                study.taskGroup.email())
                        .problems())
                .contains("other laboratories’ results");
        assertThat(study.coordinator
                        .get(study.url + "/discussion")
                        .press("Add the comment", "comment", "3 is " + Scenario.name(1))
                        .problems())
                .contains("Take the name out");
    }

    @Test
    void impossibleDatesStayOutOfTheReport() {
        assertThat(study.testing()
                        .upload(1, study.results(1))
                        .press("Submit the results", "testedOn", "2162-01-01", "operator", "O", "complete", "no")
                        .problems())
                .contains("still to come");
        assertThat(study.approved()
                        .coordinator
                        .get(study.url + "/report")
                        .press("File the report", "number", "RR:0", "filedOn", "1999-01-01")
                        .problems())
                .contains("from the approval");
    }

    @Test
    void aCanceledStudyTellsThoseWhoWereOnlyInvited() {
        study.coordinator
                .get(study.url + "/laboratories")
                .press("Send the invitation", "laboratory", "Slow Labs", "name", "Sol", "email", "sol@example.org")
                .ok();
        String link = study.site.mail.await("sol@example.org", "Invitation").link();
        study.coordinator
                .get(study.url + "/schedule")
                .press("Cancel the study", "reason", "No funds")
                .ok();
        assertThat(study.site.mail.await("sol@example.org", "canceled").text()).contains("No funds");
        assertThat(study.site.stranger().get(link).text()).contains("canceled");
    }
}
