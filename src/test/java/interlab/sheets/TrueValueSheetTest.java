package interlab.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class TrueValueSheetTest {
    private static Reading<DesignRow> read(String text, String... analytes) {
        return TrueValueSheet.read(text.getBytes(UTF_8), DecimalMark.DETECT, List.of("A", "B"), List.of(analytes));
    }

    private static List<String> values(Reading<DesignRow> reading) {
        assertThat(reading.problems()).isEmpty();
        return reading.results().stream()
                .map(row -> row.material() + " " + row.property() + " " + row.trueValue())
                .toList();
    }

    @Test
    void aListAndAGridEitherWayRoundReadAlike() {
        for (String text : List.of(
                "sample,analyte,true value,unit\na,LEAD,0.88,µg/L\nB,Lead,1.10,µg/L\nA,zinc,4.41,mg/L\n",
                "A\tLead\t0.88\nB\tLead\t1.10\nA\tZinc\t4.41",
                "Lead\tA\t0.88\nLead\tB\t1.10\nZinc\tA\t4.41",
                "True values\n\nAnalyte;Unit;Sample A;Sample B\nLead;µg/L;0,88;1,10\nZinc;mg/L;4,41;\n",
                "\tA\tB\nLead\t0.88\t1.10\nZinc\t4.41\t-",
                "Sample,Matrix,Lead (µg/L),Zinc\nA,Wastewater,0.88,4.41\nB,Wastewater,1.10,\n")) {
            assertThat(values(read(text, "Lead", "Zinc")))
                    .as(text)
                    .containsExactlyInAnyOrder("A Lead 0.88", "B Lead 1.10", "A Zinc 4.41");
        }
    }

    @Test
    void theAnalyteMayBeLeftOutOnlyWhenThereIsOne() {
        assertThat(values(read("material,true_value\nA,0.88\n", "Lead"))).containsExactly("A Lead 0.88");
        assertThat(values(read("A\t0.88\nB\t1.1", "Lead"))).containsExactly("A Lead 0.88", "B Lead 1.1");
        assertThat(read("material,true_value\nA,0.88\n", "Lead", "Zinc")
                        .problems()
                        .get(0)
                        .message())
                .contains("several analytes");
    }

    @Test
    void boronIsNotTakenForSampleB() {
        assertThat(values(read("Sample,B,Co,CO\nA,1,2,3\nB,4,,\n", "B", "Co", "CO")))
                .containsExactly("A B 1", "A Co 2", "A CO 3", "B B 4");
    }

    @Test
    void unknownNamesAndContradictionsAreProblemsWithTheirPlace() {
        assertThat(read("Analyte,A,Z\nLead,1,2\nTin,3,4\nLead,5,\n", "Lead").problems())
                .extracting(SheetProblem::place, SheetProblem::found)
                .containsExactly(
                        tuple("Row 1, column C", "Z"), tuple("Row 3, column A", "Tin"), tuple("Row 4, column B", "5"));
        assertThat(read("nothing,here\n", "Lead").problems().get(0).message()).contains("No true values were found");
    }

    @Test
    void aWorkbookMayHaveASheetForEachAnalyte() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            var sheet = workbook.createSheet("Zinc");
            sheet.createRow(0).createCell(0).setCellValue("Sample");
            sheet.getRow(0).createCell(1).setCellValue("True value");
            sheet.createRow(1).createCell(0).setCellValue("B");
            sheet.getRow(1).createCell(1).setCellValue(1.234);
            workbook.write(bytes);
        }

        assertThat(values(TrueValueSheet.read(
                        bytes.toByteArray(), DecimalMark.COMMA, List.of("B"), List.of("Lead", "Zinc"))))
                .containsExactly("B Zinc 1.234");
    }
}
