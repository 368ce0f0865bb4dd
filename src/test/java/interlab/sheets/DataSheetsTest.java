package interlab.sheets;

import static interlab.sheets.Sheets.BLIND;
import static interlab.sheets.Sheets.OPEN;
import static interlab.sheets.Sheets.edited;
import static interlab.sheets.Sheets.laboratory;
import static interlab.sheets.Sheets.lines;
import static interlab.sheets.Sheets.onlyProblem;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import interlab.sheets.SheetPlan.Measurand;
import interlab.sheets.SheetPlan.Unit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataSheetsTest {
    @Test
    void aFilledWorkbookReadsInTestOrder() {
        byte[] filled = edited(DataSheets.xlsx(OPEN), workbook -> {
            double next = 10.5;
            for (Row row : workbook.getSheetAt(0)) {
                for (Cell cell : row) {
                    if (!cell.getCellStyle().getLocked()) {
                        cell.setCellValue(next++);
                    }
                }
            }
        });

        assertThat(lines(LaboratorySheet.read(filled, OPEN, DecimalMark.DETECT)))
                .containsExactly(
                        "B-17 1 Glucose 10.5", "B-17 2 Glucose 11.5", "A-04 1 Glucose 12.5", "A-04 2 Glucose 13.5");
    }

    @Test
    void aFilledCsvGivesEachBlindUnitItsReplicate() {
        String filled = new String(DataSheets.csv(BLIND), UTF_8)
                .replace("µg/L,1,", "µg/L,1,<0.5")
                .replace("mg/L,3,", "mg/L,3,1.250");

        assertThat(lines(laboratory(BLIND, filled)))
                .containsExactly("0412 2 Lead [<0.5]", "0412 2 Zinc 1.250", "7730 1 Lead [<0.5]", "7730 1 Zinc 1.250");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Level", "Result", "Mean", "Time", "Moisture (%)", "Note: odor", "-200 mesh", "Replicate"})
    void aTemplateReadsWhateverItsStudyAndPropertiesAreCalled(String name) {
        List<Measurand> measurands = List.of(new Measurand(name, "", 7), new Measurand("Slump", "in.", 8));
        List<Unit> units = List.of(new Unit("1", "", List.of(1)), new Unit("SD", "", List.of(1)));
        SheetPlan plan = new SheetPlan("9", "Material: " + name, measurands, units);
        String filled = new String(DataSheets.csv(plan), UTF_8).replaceAll("(?m)^(2,.*,)$", "$14.5");

        assertThat(lines(laboratory(plan, filled))).containsExactly("SD 1 " + name + " 4.5", "SD 1 Slump 4.5");
    }

    @Test
    void anUntouchedTemplateHoldsNoResults() {
        for (byte[] file : List.of(DataSheets.csv(OPEN), DataSheets.xlsx(OPEN))) {
            assertThat(onlyProblem(LaboratorySheet.read(file, OPEN, DecimalMark.DETECT))
                            .message())
                    .contains("no results");
        }
    }

    @Test
    void anotherStudysTemplateIsRefusedEvenWithTheSameLabels() {
        SheetPlan other = new SheetPlan("ILS-70", OPEN.title(), OPEN.measurands(), OPEN.units());
        for (byte[] file : List.of(DataSheets.csv(other), DataSheets.xlsx(other))) {
            SheetProblem problem = onlyProblem(LaboratorySheet.read(file, OPEN, DecimalMark.DETECT));
            assertThat(problem.message()).contains("another study");
            assertThat(problem.found()).contains("ILS-70");
        }
    }

    @Test
    void aTemplateIsTheSameWhicheverMaterialAndReplicateAUnitIs() {
        List<Unit> units = List.of(new Unit("0412", "X", List.of(1)), new Unit("7730", "Y", List.of(3)));
        SheetPlan other = new SheetPlan(BLIND.reference(), BLIND.title(), BLIND.measurands(), units);

        assertThat(DataSheets.csv(other)).isEqualTo(DataSheets.csv(BLIND));
        assertThat(SheetPreview.of(DataSheets.xlsx(other))).isEqualTo(SheetPreview.of(DataSheets.xlsx(BLIND)));
    }

    @Test
    void theWorkbookIsLockedValidatedAndAnonymous() throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(DataSheets.xlsx(OPEN)))) {
            Sheet sheet = workbook.getSheetAt(0);
            Row last = sheet.getRow(sheet.getLastRowNum());

            assertThat(sheet.getProtect()).isTrue();
            assertThat(last).map(Cell::toString).containsExactly("2.0", "A-04", "Glucose", "mg/dL", "2.0", "", "");
            assertThat(last)
                    .map(cell -> cell.getCellStyle().getLocked())
                    .containsExactly(true, true, true, true, true, false, false);
            assertThat(sheet.getDataValidations()
                            .get(0)
                            .getRegions()
                            .getCellRangeAddress(0)
                            .isInRange(last.getCell(6)))
                    .isTrue();
            assertThat(workbook.getProperties().getCoreProperties().getCreator())
                    .isEqualTo("Interlab");
            assertThat(workbook.getProperties().getCoreProperties().getCreated())
                    .isNull();
        }
    }

    @Test
    void aSheetForNumbersOnlyInvitesNoLimit() throws IOException {
        SheetPlan plan = new SheetPlan(BLIND.reference(), BLIND.title(), BLIND.measurands(), BLIND.units(), true);
        assertThat(new String(DataSheets.csv(plan), UTF_8)).doesNotContain("<", "ND");
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(DataSheets.xlsx(plan)))) {
            var validation = workbook.getSheetAt(0).getDataValidations().get(0);
            assertThat(validation.getErrorBoxText()
                            + validation.getValidationConstraint().getFormula1())
                    .doesNotContain("<", "ND");
        }
    }
}
