package interlab.sheets;

import static interlab.sheets.Sheets.BLIND;
import static interlab.sheets.Sheets.OPEN;
import static interlab.sheets.Sheets.lines;
import static interlab.sheets.Sheets.onlyProblem;
import static interlab.sheets.Sheets.row;
import static interlab.sheets.Sheets.study;
import static interlab.sheets.Sheets.workbook;
import static org.assertj.core.api.Assertions.assertThat;

import interlab.sheets.SheetPlan.Measurand;
import java.util.List;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test runs on XLSX (true) and on XLS (false). */
class WorkbooksTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCellGivesWhatWasTyped(boolean xlsx) {
        byte[] file = workbook(xlsx, workbook -> {
            Sheet sheet = workbook.createSheet("Glucose");
            row(sheet, "Interlaboratory study of glucose");
            sheet.addMergedRegion(CellRangeAddress.valueOf("A1:D1"));
            row(sheet, "Lab", "Material", "Rep", "Result");
            row(sheet, 1, "A", 1, 299.99999999999994);
            format(row(sheet, 1, "A", 2, 41.0349), "0.0");
            row(sheet, 1, "A", 3, " 41,30 ");
            row(sheet, 1, "A", 4, 1.234);
            row(sheet, 1, "A", 5, 0).setCellFormula("0.1+0.2");
            row(sheet, 1, "A", 6, 0).setCellFormula("\"<\"&5");
            row(sheet, 1, "A", 7, 0).setCellFormula("\"\"");
            format(row(sheet, 1, "A", 8, 2.5), "0.00 \"mm\"");
            format(row(sheet, 1, "A", 9, 1.5e-7), "0.00E+00");
            row(sheet, 1, "A", 10, 1000000000000.4);
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
        });

        assertThat(lines(study(file)))
                .containsExactly(
                        "1 A 1 300",
                        "1 A 2 41.0349",
                        "1 A 3 41.30",
                        "1 A 4 1.234",
                        "1 A 5 0.3",
                        "1 A 6 [<5]",
                        "1 A 8 2.5",
                        "1 A 9 0.00000015",
                        "1 A 10 1000000000000.4");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPercentageIsTheNumberThatWasTyped(boolean xlsx) {
        byte[] file = workbook(xlsx, workbook -> {
            Sheet sheet = workbook.createSheet();
            row(sheet, "Label", "Result");
            format(row(sheet, "B-17", 0.125), "0%");
            format(row(sheet, "B-17", 12.6), "0.0\"%\"");
        });
        SheetPlan moisture = new SheetPlan("", "", List.of(new Measurand("Moisture", "%", 1)), OPEN.units());

        assertThat(lines(LaboratorySheet.read(file, moisture, DecimalMark.DETECT)))
                .containsExactly("B-17 1 Moisture 12.5", "B-17 2 Moisture 12.6");
        assertThat(onlyProblem(LaboratorySheet.read(file, OPEN, DecimalMark.DETECT))
                        .message())
                .contains("The unit is %");
    }

    /** Serial 45352 is 1 March 2024, and the 1904 system counts from 1,462 days later. */
    @ParameterizedTest
    @CsvSource({"true, false, 45352", "true, true, 43890", "false, false, 45352", "false, true, 43890"})
    void datesAndErrorsAreNamedWithTheirCell(boolean xlsx, boolean from1904, int serial) {
        byte[] file = workbook(xlsx, workbook -> {
            if (workbook instanceof XSSFWorkbook modern) {
                modern.getCTWorkbook().getWorkbookPr().setDate1904(from1904);
            } else {
                ((DateWindow1904Record) ((HSSFWorkbook) workbook)
                                .getInternalWorkbook()
                                .findFirstRecordBySid(DateWindow1904Record.sid))
                        .setWindowing((short) (from1904 ? 1 : 0));
            }
            Sheet sheet = workbook.createSheet("Run");
            row(sheet, "Lab", "Material", "Result");
            format(row(sheet, 1, "A", serial), "d-mmm");
            row(sheet, 1, "A", 0).setCellFormula("1/0");
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
        });

        assertThat(study(file).problems())
                .map(SheetProblem::describe)
                .satisfiesExactly(
                        date -> assertThat(date)
                                .startsWith("Sheet \"Run\", row 2, column C (\"2024-03-01\"): This is a date"),
                        error -> assertThat(error)
                                .startsWith("Sheet \"Run\", row 3, column C (\"#DIV/0!\"): A formula gives an error"));
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsNotAMissingResult() {
        byte[] file = Archives.sheet(
                "<row><c t='str'><v>Lab</v></c><c t='str'><v>Material</v></c><c t='str'><v>Result</v></c></row><row><c><v>1</v></c><c><v>2</v></c><c><f>A2*2</f><v/></c></row>");

        assertThat(onlyProblem(study(file)).describe()).contains("row 2, column C (\"=A2*2\")", "no stored value");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eachVisibleSheetMayHoldAProperty(boolean xlsx) {
        byte[] file = workbook(xlsx, workbook -> {
            row(workbook.createSheet("Read me"), "One sheet for each metal");
            row(workbook.createSheet("Calibration"), 0.1, 0.2);
            for (String name : List.of("Lead", "Zinc (ppm)", "Draft")) {
                Sheet sheet = workbook.createSheet(name);
                row(sheet, "Lab", "Material", "Result");
                row(sheet, 1, "A", name.length());
            }
            workbook.setSheetHidden(4, true);
        });

        assertThat(lines(study(file))).containsExactly("1 A 1 Lead 4", "1 A 1 Zinc 10");
        assertThat(study(file).skipped()).map(SheetProblem::sheet).containsExactly("Calibration");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eachSheetMayHoldALaboratory(boolean xlsx) {
        byte[] file = workbook(xlsx, workbook -> {
            for (String name : List.of("North", "South")) {
                Sheet sheet = workbook.createSheet(name);
                row(sheet, "Replicate", "A", "B");
                row(sheet, "a", 1.5, 2.5);
            }
        });

        assertThat(lines(study(file)))
                .containsExactly("North A 1 1.5", "North B 1 2.5", "South A 1 1.5", "South B 1 2.5");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLaboratoryMayGiveEachPropertyASheet(boolean xlsx) {
        byte[] file = workbook(xlsx, workbook -> {
            for (String name : List.of("lead", "Zinc")) {
                Sheet sheet = workbook.createSheet(name);
                row(sheet, "Sample", "Value");
                row(sheet, 412, 1.5);
            }
        });

        assertThat(lines(LaboratorySheet.read(file, BLIND, DecimalMark.DETECT)))
                .containsExactly("0412 2 Lead 1.5", "0412 2 Zinc 1.5");
    }

    private static void format(Cell cell, String code) {
        Workbook workbook = cell.getSheet().getWorkbook();
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(code));
        cell.setCellStyle(style);
    }
}
