package interlab.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import interlab.forms.Upload;
import interlab.testing.Chromium;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import interlab.testing.Site;
import interlab.testing.Window;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

/** A laboratory sends the workbook that it always uses: a form on top, its own language, analytes as rows. */
class OwnWorkbookIT {
    private final Scenario study = new Scenario().testing();

    private static byte[] workbook(String analyte) throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook();
                ByteArrayOutputStream bytes = new ByteArrayOutputStream()) {
            workbook.createSheet("Deckblatt").createRow(0).createCell(0).setCellValue("Prüfbericht");
            Sheet sheet = workbook.createSheet("Messwerte");
            List<List<Object>> rows = List.of(
                    List.of("Prüfer", "O. Marsh"),
                    List.of("Probe", "Serum B"),
                    List.of(),
                    List.of("Stoff", "Erste", "Zweite", "Dritte", "Mittel", "Streuung"),
                    List.of(analyte, 78.28, 78.18, 78.49, 78.32, 0.16),
                    List.of("Harnstoff", 31.1, 31.4, 30.9, 31.13, 0.25));
            for (int r = 0; r < rows.size(); r++) {
                Row row = sheet.createRow(r);
                for (int c = 0; c < rows.get(r).size(); c++) {
                    if (rows.get(r).get(c) instanceof Double number) {
                        row.createCell(c).setCellValue(number);
                    } else {
                        row.createCell(c).setCellValue(rows.get(r).get(c).toString());
                    }
                }
            }
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }

    @Test
    void theSupervisorPointsOutTheTableAndMatchesTheNames() throws IOException {
        try (Chromium chromium = new Chromium(study.site.portal.url())) {
            Window window = chromium.newWindow()
                    .open(study.benchUrl(1))
                    .fill("E-mail", study.supervisor(1).email())
                    .fill("Password", Site.PASSWORD)
                    .press("Sign in");
            window.attach("Filled-in sheet", "Bericht.xlsx", workbook("Blutzucker (mg/dL)"))
                    .press("Upload and check")
                    .inspect("layout-unknown");
            window.follow("Point out the table")
                    .follow("Messwerte")
                    .fill("Row of the headings", "4")
                    .select("All results are on", "Material B");
            Page page = window.page;
            page.getByLabel("Column A").selectOption("PROPERTY");
            List.of("B", "C", "D")
                    .forEach(letter -> page.getByLabel("Column " + letter).selectOption("RESULT"));
            window.inspect("layout-table")
                    .press("Read the table")
                    .select("Blutzucker", "Glucose")
                    .select("Harnstoff", "Leave")
                    .inspect("layout-names");
            window.press("Read the table").sees("3 results").sees("78.28").sees("78.49");
            assertThat(page.content()).doesNotContain("78.32", "31.4");

            window.fill("Last day of testing", "2025-03-04")
                    .fill("Operator", "O. Marsh")
                    .check("No, more")
                    .press("Submit the results")
                    .sees("Receipt");
            assertThat(study.inspection(1)
                            .html()
                            .selectFirst("tr:contains(serum B)")
                            .text())
                    .endsWith("78.28 78.18 78.49");

            Scenario empty = new Scenario();
            window = chromium.newWindow()
                    .open(empty.url)
                    .fill("E-mail", study.coordinator.email())
                    .fill("Password", Site.PASSWORD)
                    .press("Sign in");
            window.follow("Import its results")
                    .unfold("Paste cells instead")
                    .fill("Cells", "Lab\tA\tB\nBonn\t1.5\t2.5\n\t1.6\t2.6")
                    .inspect("import")
                    .press("Check the cells")
                    .sees("4, usually 2")
                    .unfold("See the results")
                    .inspect("import-check");
        }
    }

    @Test
    void matchingANameDoesNotHideAnotherUnit() throws IOException {
        Screen names = study.bench(1)
                .press("Upload and check", "file", new Upload("Bericht.xlsx", workbook("Blutzucker (mmol/L)")))
                .follow("Point out the table")
                .follow("Messwerte")
                .press("Read the table", "headerRow", "4", "sample", "B", "column0", "PROPERTY", "column1", "RESULT");
        assertThat(names.press("Read the table", "name0", "Glucose").problems()).contains("Harnstoff");
        assertThat(names.press("Read the table", "name0", "Glucose", "name1", "-")
                        .text())
                .contains("No result was taken", "mmol/L", "mg/dL");
    }

    @Test
    void pastedCellsAreReadLikeAFile() {
        String label = study.results(1).keySet().iterator().next();
        assertThat(study.bench(1)
                        .press("Check the cells", "cells", "\tSample\tValue\r\n\t" + label + "\t41,03\r\n")
                        .text())
                .contains(label + " 1 41.03");
    }
}
