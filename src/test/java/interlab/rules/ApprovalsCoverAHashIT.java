package interlab.rules;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Scenario;
import interlab.testing.Screen;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ApprovalsCoverAHashIT {
    private final Scenario study = new Scenario();

    @Test
    void theAdvisorCannotApproveADesignThatChangedUnderThem() {
        Screen seen = study.inDesignReview().advisor.get(study.url + "/design");
        assertThat(study.coordinator
                        .post(study.url + "/materials", "name", "Slipped in")
                        .status())
                .isEqualTo(422);
        study.coordinator
                .get(study.url + "/design")
                .press("Take it back to make changes")
                .ok();
        study.coordinator
                .get(study.url + "/materials")
                .press("Add the material", "name", "Slipped in", "level", "9")
                .ok();
        study.coordinator.get(study.url + "/design").press("Send for review").ok();

        assertThat(seen.press("Approve the design").problems()).contains("no longer what you were shown");
        assertThat(study.coordinator
                        .post(study.url + "/design/approval", "_seen", seen.value("_seen"))
                        .status())
                .isEqualTo(403);
    }

    @Test
    void anAmendmentWaitsWhileTheApprovedDesignStaysInForce() {
        study.testing()
                .coordinator
                .get(study.url + "/schedule")
                .press("Save", "resultsDue", "2099-01-01")
                .ok();
        assertThat(study.coordinator.get(study.url + "/design").text()).contains("This is the approved design");

        study.coordinator
                .get(study.url + "/protocol/text")
                .press("Save", "handling", "Shake well")
                .ok();
        study.coordinator.get(study.url + "/design").press("Send for review").ok();
        assertThat(study.supervisor(1).get(study.url + "/protocol").text()).doesNotContain("Shake well");
        study.advisor.get(study.url + "/design").press("Approve the design").ok();
        assertThat(study.supervisor(1).get(study.url + "/protocol").text()).contains("Shake well");
    }

    @Test
    void sixLaboratoriesCannotBeWaivedAndEightNeedAJustification() {
        study.designed();
        IntStream.rangeClosed(1, 5).forEach(study::recruit);
        assertThat(study.coordinator
                        .post(
                                study.url + "/design/request",
                                "six-laboratories",
                                "Please",
                                "eight-laboratories",
                                "Please")
                        .text())
                .contains("at least 6");
        Screen design = study.recruit(6).coordinator.get(study.url + "/design");
        assertThat(design.press("Send for review").problems()).contains("Justify the departure from section 9.1.2");
        design.press("Send for review", "eight-laboratories", "Only six exist").ok();
        assertThat(study.advisor.get(study.url + "/design").text()).contains("Only six exist");
    }

    @Test
    void goingBackToAnalysisVoidsTheApprovalVisibly() {
        study.approved();
        assertThat(study.coordinator
                        .post(study.url + "/reference-values/1", "value2", "40", "source", "CRM")
                        .status())
                .isEqualTo(422);
        String digest = study.advisor
                .get(study.url + "/final-review")
                .html()
                .selectFirst("code")
                .text();
        assertThat(study.advisor.get(study.url + "/report.pdf").text().replace(" ", ""))
                .contains(digest, "numberpending")
                .doesNotContain("DRAFT");

        study.coordinator
                .get(study.url + "/final-review")
                .press("Resume the analysis", "reason", "A certificate came")
                .ok();
        assertThat(study.advisor.get(study.url + "/final-review").text())
                .contains("Approval void", "A certificate came");
        assertThat(study.coordinator
                        .post(study.url + "/report/filing", "number", "1", "filedOn", "2025-01-01")
                        .status())
                .isEqualTo(422);

        study.coordinator
                .get(study.url + "/reference-values")
                .press("Save", "value2", "40", "source", "CRM")
                .ok();
        study.statistician
                .get(study.url + "/final-review")
                .press("Send for final review")
                .ok();
        Screen review = study.advisor.get(study.url + "/final-review");
        assertThat(review.value("_seen")).isNotEqualTo(digest);
        // Table 11's average for A, 41.5183, less the reference value.
        assertThat(review.text()).contains("1.5183");
    }

    @Test
    void dataAlteredBehindThePortalCannotBeFiled() throws Exception {
        study.approved()
                .site
                .sql(
                        "set session_replication_role = replica; update result set value = value + 0.01 where submission_id in (select s.id"
                                + " from submission s join assignment a on a.id = assignment_id where laboratory_id = '"
                                + study.id(1) + "')");
        assertThat(study.coordinator
                        .get(study.url + "/report")
                        .press("File the report", "number", "RR:1")
                        .problems())
                .contains("no longer covers the data and figures");
        assertThat(study.advisor.get(study.url + "/final-review").text()).contains("It needs a new review");
        assertThat(study.advisor.get(study.url + "/report.pdf").text()).contains("DRAFT");
    }

    @Test
    void editedWordingHasToBeCheckedWhenTheFiguresUnderItChange() {
        study.decided()
                .statistician
                .get(study.url + "/statement")
                .press("Save the statement", "bias", "Nothing can be said of bias.")
                .ok();
        study.coordinator
                .get(study.url + "/reference-values")
                .press("Save", "value2", "40", "source", "CRM")
                .ok();
        assertThat(study.statistician.post(study.url + "/final-review/request").text())
                .contains("edited wording");
        assertThat(study.statistician
                        .get(study.url + "/statement")
                        .press("Save the statement", "bias", "")
                        .text())
                .contains("The bias table compares");
        study.inFinalReview();
    }
}
