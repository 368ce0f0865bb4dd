package interlab;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Chromium;
import interlab.testing.Glucose;
import interlab.testing.Mailbox;
import interlab.testing.PortalProcess;
import interlab.testing.Screen;
import interlab.testing.Site;
import interlab.testing.Window;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;

/** The people of a study in a real browser, and the steps that are the same under every practice. */
abstract class BrowserStudy {
    static final List<String> LABORATORIES = List.of(
            "Northfield Clinical Laboratories, Minneapolis",
            "Instytut Chemii, Łódź",
            "Harbor Analytical, Seattle",
            "Mesa Verde Diagnostics, Tucson",
            "Université de Saint-Aubin",
            "Bluegrass Reference Laboratory",
            "Kestrel Scientific, Leeds",
            "Pacific Rim Testing, Auckland");

    Mailbox mail;
    Chromium chromium;
    Window coordinator;
    Window statistician;
    Window advisor;
    final List<Window> supervisors = new ArrayList<>();

    void setUp(PortalProcess portal) {
        Window administrator = chromium.newWindow().open(Site.setupLink(portal)).inspect("setup");
        administrator
                .fill("Your name", "Ada Lindgren")
                .fill("E-mail", "ada@example.org")
                .fill("Password", Site.PASSWORD)
                .press("Create the administrator");
        administrator
                .fill("Name", "Cora Whitfield")
                .fill("E-mail", "cora@example.org")
                .check("May create studies")
                .press("Add the account");
        administrator
                .fill("Name", "Avery Nakamura")
                .fill("E-mail", "avery@example.org")
                .check("May be a Results Advisor")
                .press("Add the account");
        coordinator = welcome("cora@example.org").inspect("home-empty");
        advisor = welcome("avery@example.org");
    }

    Window welcome(String address) {
        return chromium.newWindow()
                .open(mail.await(address, "Your Interlab account").link())
                .inspect("new-password")
                .fill("New password", Site.PASSWORD)
                .press("Set the password");
    }

    void recruit() {
        String list = IntStream.rangeClosed(1, 8)
                .mapToObj(i -> LABORATORIES.get(i - 1) + "\tSupervisor " + i + "\tlab" + i + "@example.org")
                .collect(Collectors.joining("\n"));
        coordinator
                .menu("Laboratories")
                .unfold("Invite from a pasted list")
                .fill("Laboratories, one a line", list)
                .press("Send the invitations");
        coordinator
                .fill("Laboratory", "Busy Labs")
                .fill("Contact", "Bo Busy")
                .fill("E-mail", "bo@example.org")
                .press("Send the invitation")
                .inspect("roster-invited");
        chromium.newWindow()
                .open(mail.await("bo@example.org", "Invitation").link())
                .inspect("invitation")
                .unfold("We cannot take part")
                .press("Decline the invitation")
                .sees("Thank you")
                .inspect("declined");
        for (int i = 1; i <= 8; i++) {
            supervisors.add(chromium.newWindow()
                    .open(mail.await("lab" + i + "@example.org", "Invitation").link())
                    .fill("Telephone", "555 010" + i)
                    .fill("Delivery address", i + " Side Street")
                    .fill("Equipment", "Photometer")
                    .fill("Who would run", "Two analysts, daily")
                    .check("The laboratory has")
                    .fill("Choose a password", Site.PASSWORD)
                    .press("Accept the invitation")
                    .sees("Nothing to do yet"));
        }
        supervisors.get(0).inspect("bench-waiting");
    }

    byte[] approveAndFile() throws IOException {
        advisor.open(mail.await("avery@example.org", "A statement waits").link())
                .inspect("final-review-advisor");
        assertThat(Screen.pdfText(advisor.download("Read the report"))).contains("DRAFT", "number pending");
        advisor.press("Approve the statement");
        coordinator
                .open(mail.await("cora@example.org", "The statement is approved")
                        .link())
                .inspect("report-approved")
                .fill("Report number", "RR:X01-1042")
                .press("File the report");
        mail.await("lab8@example.org", "The report is filed");
        return coordinator.download("Download the report");
    }

    /** Types into the downloaded workbook, whose rows are in test order with the replicates together. */
    static byte[] filledIn(byte[] template, int laboratory) throws IOException {
        try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(template));
                ByteArrayOutputStream saved = new ByteArrayOutputStream()) {
            Map<String, Integer> columns = new HashMap<>();
            Map<String, Integer> replicates = new HashMap<>();
            for (Row row : workbook.getSheetAt(0)) {
                if (!columns.containsKey("Label")) {
                    row.forEach(cell ->
                            columns.put(cell.toString().replaceFirst("^Result.*", "Result"), cell.getColumnIndex()));
                } else if (String.valueOf(row.getCell(columns.get("Label"))).matches("[A-E]\\d+")) {
                    String material =
                            row.getCell(columns.get("Label")).toString().substring(0, 1);
                    row.getCell(columns.get("Result"))
                            .setCellValue(Double.parseDouble(
                                    Glucose.result(laboratory, material, replicates.merge(material, 1, Integer::sum))));
                }
            }
            workbook.write(saved);
            return saved.toByteArray();
        }
    }
}
