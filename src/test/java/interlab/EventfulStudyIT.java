package interlab;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.platform.Digests;
import interlab.testing.Chromium;
import interlab.testing.Glucose;
import interlab.testing.Participants;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import interlab.testing.Verified;
import interlab.testing.Window;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** One study in a real browser, through a pilot, a broken bottle, a late laboratory, a retest and a revision. */
class EventfulStudyIT {
    private final Scenario study = new Scenario().designed();
    private Window coordinator;
    private Window supervisor;
    private Window advisor;

    @Test
    void littleGoesToPlan() throws Exception {
        IntStream.rangeClosed(1, 7).forEach(study::recruit);
        try (Chromium chromium = new Chromium(study.site.portal.url())) {
            coordinator = chromium.signedIn(study.coordinator, study.url);
            supervisor = chromium.signedIn(study.supervisor(4), "/");
            advisor = chromium.signedIn(study.advisor, "/");
            pilot();
            study.coordinator
                    .get(study.url + "/design")
                    .press("Send for review", "eight-laboratories", "An eighth has promised to join.")
                    .ok();
            study.advisor.get(study.url + "/design").press("Approve the design").ok();
            coordinator.menu("Test units").press("Draw the units").press("Mark as shipped");
            brokenBottle();
            lateLaboratory();
            retest();
            byte[] first = approveAndFile();
            assertThat(Screen.pdfText(first))
                    .contains(
                            "A pilot was run with 2 laboratories on 1 material",
                            "The protocol was clear",
                            "was first sent as 148.30")
                    .doesNotContain("777.", "also in the pilot");
            Glucose.assertTable11In(Screen.pdfText(first));
            revision(first);
        }
    }

    private void pilot() {
        coordinator
                .menu("Pilot")
                .press("Start the pilot")
                .sees("Check at least one material")
                .check("C, Secret")
                .check(Scenario.name(4))
                .check(Scenario.name(5))
                .inspect("pilot-start")
                .press("Start the pilot")
                .sees("This is a pilot of")
                .inspect("pilot-overview")
                .follow("Start")
                .press("Draw the units")
                .press("Mark as shipped");
        String pilot = URI.create(coordinator.page.url()).getPath().replace("/samples", "");
        assertThat(study.supervisor(1).get(pilot).status()).isEqualTo(404);
        supervisor
                .open("/")
                .follow("Confirm that your units arrived")
                .sees("This is a pilot of")
                .press("Confirm receipt");
        for (int laboratory : List.of(4, 5)) {
            Screen bench = study.supervisor(laboratory).get(pilot);
            Map<String, String> results = new HashMap<>();
            bench.html()
                    .select("figure tbody th")
                    .forEach(label -> results.put(label.text(), "777." + laboratory + results.size()));
            Participants.submit(bench.press("Upload and check", "file", Participants.sheet("pilot.csv", results)), "")
                    .ok();
            study.coordinator
                    .get(pilot + "/progress")
                    .follow(Scenario.name(laboratory))
                    .press("Accept the results")
                    .ok();
        }
        coordinator
                .menu("Progress")
                .press("Close testing")
                .menu("Analysis")
                .sees("777.4600")
                .menu("Pilot")
                .fill("What did it show", "The protocol was clear.")
                .inspect("pilot-end")
                .press("End the pilot")
                .sees("Concluded");
    }

    private void brokenBottle() {
        String broken = study.results(4).keySet().iterator().next();
        supervisor
                .open(study.benchUrl(4))
                .fill("Anything missing", broken + " arrived broken")
                .press("Confirm receipt");
        coordinator
                .menu("Test units")
                .sees(broken + " arrived broken")
                .unfold("Replace a lost or damaged unit")
                .fill("Label of the unit", broken)
                .fill("What happened", "Broken in transit")
                .press("Replace the unit")
                .sees("takes the place of " + broken);
        assertThat(study.results(4)).hasSize(15).doesNotContainKey(broken);
    }

    private void lateLaboratory() {
        IntStream.rangeClosed(1, 7).forEach(this::reportAndAccept);
        coordinator.menu("Progress").press("Close testing");
        study.recruit(8);
        coordinator
                .menu("Overview")
                .follow("Start")
                .sees("1 laboratory accepted after the draw")
                .press("Draw their units")
                .press("Mark as shipped");
        reportAndAccept(8);
    }

    private void reportAndAccept(int laboratory) {
        Participants.submit(study.upload(laboratory, study.results(laboratory)), "")
                .ok();
        study.inspection(laboratory).press("Accept the results").ok();
    }

    private void retest() {
        coordinator
                .menu("Analysis")
                .follow("Laboratory " + study.code(4) + ", material C")
                .check("Retest")
                .fill("Reason", "One result is far from the other two")
                .press("Preview the effect")
                .press("Adopt for the task group");
        String label = study.results(4).entrySet().stream()
                .filter(unit -> unit.getValue().equals("148.30"))
                .findFirst()
                .orElseThrow()
                .getKey();
        supervisor
                .open(study.benchUrl(4))
                .sees("Please test material C again")
                .follow("Type the results")
                .fill(label + ",", "138.30")
                .press("Continue")
                .fill("Remarks", "Retested")
                .press("Submit the results");
        coordinator.menu("Overview").follow("Start").sees("was 148.30").press("Accept the results");
        study.cell(study.coordinator, 2, "E")
                .press("Preview the effect", "kind", "RETAIN", "reason", "No cause found")
                .press("Adopt for the task group")
                .ok();
    }

    private byte[] approveAndFile() throws IOException {
        study.statistician
                .get(study.url + "/statement")
                .press("Save the statement")
                .follow("final review")
                .press("Send for final review")
                .ok();
        advisor.open(study.url + "/final-review").press("Approve the statement");
        return coordinator
                .menu("Report")
                .fill("Report number", "RR:E-" + study.number())
                .press("File the report")
                .download("Download the report");
    }

    private void revision(byte[] first) throws IOException {
        supervisor.open(study.benchUrl(4)).sees("Feedback and certificate").inspect("bench-feedback");
        coordinator
                .unfold("Correct it by a revision")
                .fill("What has to be", "A result on material A was mistyped.")
                .press("Begin a revision")
                .sees("is being revised");
        String decision = study.cell(study.statistician, 1, "A")
                .press(
                        "Preview the effect",
                        "kind",
                        "CORRECT",
                        "replicate",
                        "1",
                        "value",
                        "41.30",
                        "reason",
                        "Swapped digits")
                .press("Propose the decision")
                .ok()
                .path();
        coordinator
                .open(decision)
                .fill("How did the laboratory", "From its notebook")
                .press("Adopt the decision")
                .menu("Report")
                .unfold("Drop the revision")
                .press("Drop it")
                .sees("no longer as it was filed");

        byte[] second = approveAndFile();
        Files.write(Path.of("target/screenshots/revised-report.pdf"), second);
        coordinator.inspect("report-editions");
        assertThat(Screen.pdfText(second))
                .contains(
                        "revision 1",
                        "A result on material A was mistyped",
                        Digests.of(first),
                        "decided in a revision",
                        "41.5296");
        assertThat(study.taskGroup.get(study.url + "/report/editions/0.pdf").bytes())
                .isEqualTo(first);
        assertThat(Verified.of(study.taskGroup
                                .get(study.url + "/report/editions/0.zip")
                                .bytes())
                        .out())
                .contains("Verified.", Digests.of(first));
        Verified.assertArchiveOf(study.taskGroup.get(study.url + "/report"));
    }
}
