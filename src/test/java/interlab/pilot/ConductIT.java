package interlab.pilot;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Crawl;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import interlab.testing.Site;
import org.junit.jupiter.api.Test;

/** The rules around pilots, copies, hand-overs, withdrawals and revisions. */
class ConductIT {
    private static Screen startPilot(Scenario study) {
        return study.coordinator
                .get(study.url + "/pilot")
                .press("Start the pilot", "material2", "yes", "laboratory" + study.id(1), "yes")
                .ok();
    }

    @Test
    void aPilotSharesItsStudysPeopleAndItsBlindness() {
        Scenario study = new Scenario().designed().recruit(1).recruit(2);
        study.coordinator
                .get(study.url + "/team")
                .press(
                        "Add to the team",
                        "name",
                        "x",
                        "email",
                        study.supervisor(2).email(),
                        "role",
                        "TASK_GROUP")
                .ok();
        String pilot = startPilot(study).path();

        assertThat(study.taskGroup.get(pilot + "/analysis").status()).isEqualTo(200);
        assertThat(study.supervisor(2).get(pilot + "/analysis").status()).isEqualTo(403);
        assertThat(study.supervisor(1).get(pilot + "/protocol").text()).contains("You test 1 material");
        assertThat(study.bench(1)
                        .press(
                                "Invite my colleague",
                                "colleague",
                                "Sam",
                                "email",
                                study.supervisor(2).email())
                        .problems())
                .contains("cannot supervise");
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
                .contains("has had access");
        assertThat(Crawl.of(study.coordinator.client(), pilot).everything()).contains("About this pilot");
        assertThat(Crawl.of(study.statistician.client(), pilot).everything()).doesNotContain("wood Laboratories");
        assertThat(study.coordinator.get(pilot + "/report.pdf").text()).contains("This is a pilot");
        assertThat(study.coordinator
                        .post(pilot + "/team", "name", "New", "email", "new@example.org", "role", "TASK_GROUP")
                        .text())
                .contains("people of its study");
        assertThat(study.coordinator.get(study.url + "/pilot").text()).contains("End the pilot that is under way");

        study.coordinator
                .get(study.url + "/team")
                .press("Remove: " + study.taskGroup.name())
                .ok();
        assertThat(study.taskGroup.get(pilot).status()).isEqualTo(404);
        study.coordinator
                .get(pilot + "/pilot")
                .press("Add it to the pilot", "laboratory", study.id(2))
                .ok();
        assertThat(study.supervisor(2).get(pilot).text()).contains(Scenario.name(2), "Nothing to do yet");

        study.coordinator
                .get(study.url + "/schedule")
                .press("Cancel the study", "reason", "No funds")
                .ok();
        assertThat(study.coordinator.get(pilot).text()).contains("canceled: No funds");
    }

    @Test
    void aSupervisorHandsOverAndTheSuccessorWithdraws() {
        Scenario study = new Scenario().designed().recruit(1);
        Site.Member colleague = study.supervisor(2);
        assertThat(study.bench(1)
                        .press("Invite my colleague", "colleague", "Stan", "email", study.statistician.email())
                        .problems())
                .contains("cannot supervise");
        study.bench(1)
                .press("Invite my colleague", "colleague", "Sam", "email", colleague.email(), "leaves", "yes")
                .ok();
        assertThat(study.bench(1).status()).isEqualTo(200);

        Screen bench = colleague
                .get("/")
                .press("Open it")
                .press("Accept the invitation")
                .ok();
        assertThat(bench.path()).isEqualTo(study.benchUrl(1));
        assertThat(study.bench(1).status()).isEqualTo(404);
        assertThat(study.statistician.get(study.url + "/history").text()).doesNotContain("Sam");

        assertThat(bench.press("Withdraw my laboratory").problems()).contains("Say why");
        assertThat(bench.press("Withdraw my laboratory", "reason", "Our photometer broke")
                        .text())
                .contains("does not take part");
        assertThat(study.coordinator.get(study.url + "/laboratories").text()).contains("Withdrawn");
    }

    @Test
    void aFiledStudyIsCopiedWithoutItsResultsAndARevisionCanBeDropped() {
        Scenario study = new Scenario().filed();
        Screen page = study.coordinator.get(study.url).follow("Copy this study");
        assertThat(page.value("roster"))
                .contains(Scenario.name(8) + "\t" + study.supervisor(8).name());
        String copy =
                page.press("Create the copy", "title", "The next round").ok().path();

        assertThat(study.advisor.get(copy + "/design").text())
                .contains("X100", "Secret serum E", "Which apparatus?", "0 have accepted");
        assertThat(study.statistician.get(copy + "/exports").text()).contains("once there are accepted results");
        assertThat(study.supervisor(1).get(copy).status()).isEqualTo(404);

        study.coordinator
                .get(study.url + "/report")
                .press("Begin a revision", "why", "A doubt")
                .ok();
        assertThat(study.advisor.get(study.url + "/report.pdf").text())
                .contains("DRAFT", "revision 1", "Not approved yet");
        assertThat(study.bench(1).text()).contains("being revised").doesNotContain("Download the feedback", "A doubt");
        assertThat(study.cell(study.statistician, 1, "A")
                        .press("Preview the effect", "kind", "RETEST", "reason", "x")
                        .problems())
                .contains("closed for good");
        assertThat(study.coordinator
                        .get(study.url + "/schedule")
                        .press("Cancel the study", "reason", "x")
                        .problems())
                .contains("cannot be canceled");
        assertThat(study.coordinator.get(study.url + "/report").press("Drop it").text())
                .contains("Filed as RR:X-");
    }
}
