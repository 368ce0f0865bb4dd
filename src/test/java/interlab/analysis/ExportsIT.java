package interlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import interlab.sheets.DecimalMark;
import interlab.sheets.ReportedValue;
import interlab.sheets.SheetPreview;
import interlab.sheets.StudyResult;
import interlab.sheets.StudySheet;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExportsIT {

    @Test
    void giveTheDataAsReportedAndTheFiguresAsDecided() {
        Scenario study = new Scenario().decided();
        Screen exports = study.taskGroup.get(study.url + "/exports");
        byte[] workbook = exports.follow("Raw data as Excel").bytes();
        assertThat(StudySheet.read(workbook, DecimalMark.DETECT).results())
                .hasSize(120)
                .contains(new StudyResult(
                        study.code(4), "C", 2, "Glucose", new ReportedValue("148.30", new BigDecimal("148.30"))));
        assertThat(exports.follow("Raw data as CSV").source()).containsOnlyOnce("corrected to 138.30");

        List<List<String>> rows = exports.follow("CSV of materials")
                .source()
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        // Material C in E691's Table 11.
        assertThat(Double.parseDouble(rows.get(3).get(rows.get(0).indexOf("reproducibilitySd"))))
                .isCloseTo(2.1482, within(0.0002));
        assertThat(exports.follow("CSV of cells").source().lines())
                .hasSize(41)
                .anyMatch(line -> line.startsWith("Glucose,E," + study.code(2) + ",3,") && line.contains(",k,"));
        assertThat(SheetPreview.of(exports.follow("Statistics as Excel").bytes()))
                .map(SheetPreview::sheet)
                .containsExactly("materials", "cells");
    }
}
