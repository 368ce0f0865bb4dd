package interlab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import interlab.platform.Digests;
import interlab.testing.Chromium;
import interlab.testing.Glucose;
import interlab.testing.Mailbox;
import interlab.testing.PortalProcess;
import interlab.testing.Screen;
import interlab.testing.Site;
import interlab.testing.Window;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Four roles take E691's glucose example from an empty portal to a filed report, in a real browser. */
class GlucoseStudyIT extends BrowserStudy {
    private static final String TITLE = "Glucose in serum by enzymatic photometry";

    @Test
    void runsFromAnEmptyPortalToTable11(@TempDir Path data) throws IOException {
        try (Mailbox mailbox = new Mailbox();
                PortalProcess portal = PortalProcess.serve(data, mailbox.settings());
                Chromium browser = new Chromium(portal.url())) {
            mail = mailbox;
            chromium = browser;
            setUp(portal);
            plan();
            recruit();
            reviewDesign();
            ship();
            for (int laboratory = 1; laboratory <= 8; laboratory++) {
                report(laboratory);
            }
            inspect();
            analyze();
            byte[] report = approveAndFile();

            String text = Screen.pdfText(report);
            Glucose.assertTable11In(text);
            assertThat(text)
                    .contains("RR:X01-1042", "corrected from 148.30")
                    .contains(LABORATORIES)
                    .doesNotContain("DRAFT", "number pending");
            coordinator.sees(Digests.of(report));
            assertThat(portal.output()).doesNotContain("ERROR", "WARN");
        }
    }

    private void plan() {
        coordinator
                .follow("New study")
                .press("Create the study")
                .sees("Enter a title")
                .inspect("new-study-problem");
        coordinator
                .fill("Title", TITLE)
                .fill("Results are due", "2099-03-31")
                .press("Create the study")
                .inspect("overview-new");
        coordinator
                .follow("Start")
                .fill("Designation", "X100")
                .fill("Title", "Test Method for Glucose in Serum")
                .fill("Version", "2025 draft")
                .fill("Committee", "Committee X01 on Clinical Chemistry")
                .press("Save");
        coordinator
                .follow("Start")
                .fill("Name", "Glucose")
                .fill("Unit", "mg/dL")
                .press("Add the property")
                .menu("Overview")
                .follow("Start");
        for (int level : List.of(40, 80, 135, 195, 295)) {
            coordinator
                    .fill("Name", "Pooled serum " + level)
                    .fill("Nominal level", level + " mg/dL")
                    .press("Add the material");
        }
        coordinator.menu("Team").select("Results Advisor", "Avery").press("Appoint");
        coordinator
                .fill("Name", "Stan Okoye")
                .fill("E-mail", "stan@example.org")
                .check("Statistician")
                .press("Add to the team")
                .inspect("team-invited");
        statistician = chromium.newWindow()
                .open(mail.await("stan@example.org", "Invitation").link())
                .inspect("invitation-team")
                .fill("Choose a password", Site.PASSWORD)
                .press("Accept the invitation");
        coordinator
                .menu("Overview")
                .follow("Start")
                .fill("How to reach you", "12 Foundry Lane, Dayton\n+1 555 0142")
                .press("Save");
        coordinator
                .follow("Attachments")
                .attach("File", "Method X100.txt", "The method".getBytes(UTF_8))
                .press("Attach")
                .inspect("attachments");
    }

    private void reviewDesign() {
        coordinator
                .menu("Overview")
                .sees("Send the design for review")
                .follow("Start")
                .press("Send for review");
        advisor.open(mail.await("avery@example.org", "A design waits").link())
                .inspect("design-review")
                .fill("Comment", "Say how the serum is stored.")
                .press("Return it");
        coordinator
                .open(mail.await("cora@example.org", "The design is returned").link())
                .sees("Say how the serum is stored.")
                .inspect("design-returned")
                .follow("Protocol text")
                .fill("Handling and storage", "Keep the serum frozen at ≤ −20 °C.")
                .press("Save")
                .menu("Design")
                .press("Send for review");
        advisor.menu("Studies")
                .follow("Review the design")
                .sees("Keep the serum frozen")
                .press("Approve the design");
    }

    private void ship() throws IOException {
        coordinator
                .menu("Overview")
                .follow("Start")
                .sees("36 units of each material")
                .inspect("samples-undrawn")
                .press("Draw the units")
                .inspect("samples-unshipped");
        assertThat(Screen.pdfText(coordinator.download("Letter"))).contains("A1 ", "E36 ");
        assertThat(Screen.pdfText(coordinator.download("Packing key"))).contains("Kestrel Scientific");
        coordinator.press("Mark as shipped");
    }

    private void report(int laboratory) throws IOException {
        Window supervisor = supervisors
                .get(laboratory - 1)
                .open(mail.await("lab" + laboratory + "@example.org", "on their way")
                        .link())
                .press("Confirm receipt");
        if (laboratory == 1) {
            supervisor
                    .attach("Filled-in sheet", "slips.csv", "Label,Result\nZ99,41.03\n".getBytes(UTF_8))
                    .press("Upload and check")
                    .sees("No result was taken")
                    .sees("Z99")
                    .inspect("sheet-problems")
                    .menu("Your laboratory");
        }
        supervisor
                .attach("Filled-in sheet", "results.xlsx", filledIn(supervisor.download("Excel workbook"), laboratory))
                .press("Upload and check")
                .sees("15 results")
                .fill("Last day of testing", "2025-03-04")
                .fill("Operator", "Olive Marsh")
                .fill("Which apparatus", "Photometer at " + LABORATORIES.get(laboratory - 1))
                .fill("How and when", "Daily")
                .fill("Did you depart", "No");
        if (laboratory == 1) {
            supervisor.inspect("check-results");
        }
        supervisor.press("Submit the results").sees("Receipt for submission 1");
    }

    private void inspect() {
        coordinator
                .menu("Progress")
                .follow(LABORATORIES.get(1))
                .unfold("Query the results")
                .fill("Your query", "Were the units kept frozen?")
                .press("Send the query");
        supervisors
                .get(1)
                .open(mail.await("lab2@example.org", "Query").link())
                .inspect("bench-query")
                .fill("Your answer", "Yes, at −25 °C.")
                .press("Send the answer");
        coordinator
                .open(mail.await("cora@example.org", "Answer from").link())
                .sees("Yes, at −25 °C.")
                .inspect("inspection-answered")
                .menu("Progress");
        LABORATORIES.forEach(name -> coordinator.follow(name).press("Accept the results"));
        coordinator.press("Close testing");
    }

    private void analyze() {
        statistician
                .open(mail.await("stan@example.org", "ready for analysis").link())
                .sees("k = 2.41")
                .sees("k = 2.33")
                .inspect("flags-glucose");
        statistician
                .follow("material C")
                .sees("148.3")
                .check("Correct")
                .select("Result to correct", "148.3")
                .fill("Right value", "138.30")
                .fill("Reason", "A typing error, according to the bench record.")
                .inspect("cell-correction")
                .press("Preview the effect")
                .sees("7.70 → 4.32")
                .inspect("decision-preview")
                .press("Propose the decision");
        coordinator
                .open(mail.await("cora@example.org", "A decision is proposed").link())
                .sees(LABORATORIES.get(3))
                .inspect("decision-proposed")
                .fill("How did the laboratory confirm", "By phone, from the bench record.")
                .press("Adopt the decision");
        statistician
                .menu("Analysis")
                .follow("material E")
                .check("Retain")
                .fill("Reason", "No cause was found.")
                .press("Preview the effect")
                .press("Propose the decision");
        coordinator.menu("Overview").follow("Start").press("Adopt the decision");
        statistician
                .menu("Overview")
                .follow("Start")
                .press("Save the statement")
                .follow("final review")
                .press("Send for final review");
    }
}
