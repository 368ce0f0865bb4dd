package interlab.sheets;

import static interlab.sheets.Sheets.laboratory;
import static interlab.sheets.Sheets.lines;
import static interlab.sheets.Sheets.study;
import static interlab.sheets.Sheets.workbook;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class ExportsTest {
    private static final List<StudyResult> RESULTS = List.of(
            result("=1+1", "-20 °C", "41.30", "41.30"),
            result("@home", "+A", "−1,234", "-1.234"),
            result("'=quoted", "a, \"b\"; c", "1,234", "1234"),
            result("007", "a", "1.234 blows", "1.234"),
            result("007", "A", "-1.5e-9", "-1.5e-9"),
            result("Łódź", "_x0041_", "0.12345678901234567890", "0.12345678901234567890"),
            result("Mean", "Sample", "<0,5 blows", null),
            result("Note: 2", "two\nlines", "ND", null));

    private static final ExportTable STATISTICS = new ExportTable(
            "h/k: cells",
            List.of("laboratory", "material", "h", "k"),
            List.of(Arrays.asList("=A1", "-B", -1.5, null), Arrays.asList("@C", "+D", Double.NaN, 2)));

    @Test
    void rawDataImportsAgainUnchanged() {
        ExportTable table =
                ExportTable.ofResults(RESULTS).withColumn("remarks", Collections.nCopies(RESULTS.size(), "excluded"));

        for (byte[] file : List.of(Exports.csv(table), Exports.xlsx(List.of(table, STATISTICS)))) {
            assertThat(study(file).problems()).isEmpty();
            assertThat(study(file).results()).isEqualTo(RESULTS);
        }
    }

    @Test
    void anEditedResultWinsOverTheOriginalText() {
        String export =
                new String(Exports.csv(ExportTable.ofResults(List.of(result("4", "C", "148,30", "148.30")))), UTF_8);

        assertThat(lines(study(export.replace("148.30", "138.30")))).containsExactly("4 C 3 Lead 138.30");
    }

    @Test
    void csvGuardsTextAndLeavesNumbersAlone() {
        assertThat(new String(Exports.csv(STATISTICS), UTF_8))
                .isEqualTo("\ufefflaboratory,material,h,k\r\n'=A1,'-B,-1.5,\r\n'@C,'+D,,2\r\n");
    }

    @Test
    void aWorkbookHoldsTextAsTextAndNumbersAsNumbers() throws IOException {
        try (Workbook workbook =
                new XSSFWorkbook(new ByteArrayInputStream(Exports.xlsx(List.of(STATISTICS, STATISTICS))))) {
            assertThat(workbook).map(Sheet::getSheetName).containsExactly("h k  cells", "h k  cells (2)");
            assertThat(workbook.getSheetAt(0).getRow(1))
                    .extracting(
                            Cell::getCellType,
                            Cell::toString,
                            cell -> cell.getCellStyle().getQuotePrefixed())
                    .containsExactly(
                            tuple(CellType.STRING, "=A1", true),
                            tuple(CellType.STRING, "-B", true),
                            tuple(CellType.NUMERIC, "-1.5", false));
            assertThat(workbook.getSheetAt(0).getRow(2).getCell(2)).isNull();
        }
    }

    private static StudyResult result(String laboratory, String material, String text, String number) {
        return new StudyResult(
                laboratory,
                material,
                3,
                "Lead",
                new ReportedValue(text, number == null ? null : new BigDecimal(number)));
    }
}
