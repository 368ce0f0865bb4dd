package interlab.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import interlab.sheets.SheetPlan.Measurand;
import interlab.sheets.SheetPlan.Unit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;

/** Builds files, and puts what was read from them into short lines. */
final class Sheets {
    static final String HEADER = "laboratory,material,replicate,result\n";
    static final Measurand GLUCOSE = new Measurand("Glucose", "mg/dL", 2);

    /** Each unit gives all replicates. */
    static final SheetPlan OPEN = new SheetPlan(
            "ILS-7",
            "Glucose in serum",
            List.of(GLUCOSE),
            List.of(new Unit("B-17", "B", List.of(1, 2)), new Unit("A-04", "A", List.of(1, 2))));

    /** Each unit gives one replicate, and the laboratory does not know which. */
    static final SheetPlan BLIND = new SheetPlan(
            "ILS-8",
            "Metals in water",
            List.of(new Measurand("Lead", "µg/L", 1), new Measurand("Zinc", "mg/L", 3)),
            List.of(new Unit("0412", "", List.of(2)), new Unit("7730", "", List.of(1))));

    /** POI warns twice about each XLS file that a test writes. */
    private static final Logger XLS_WRITER = Logger.getLogger("org.apache.poi.POIDocument");

    static {
        XLS_WRITER.setLevel(Level.SEVERE);
    }

    private Sheets() {}

    static Reading<StudyResult> study(String text) {
        return study(text.getBytes(UTF_8));
    }

    static Reading<StudyResult> study(byte[] bytes) {
        return StudySheet.read(bytes, DecimalMark.DETECT);
    }

    static Reading<UnitResult> laboratory(SheetPlan plan, String text) {
        return LaboratorySheet.read(text.getBytes(UTF_8), plan, DecimalMark.DETECT);
    }

    /** Such as "1 A 2 41.45" or "B-17 2 Glucose 78.18", from a reading without problems. */
    static List<String> lines(Reading<?> reading) {
        assertThat(reading.problems()).isEmpty();
        return reading.results().stream().map(Sheets::line).toList();
    }

    static SheetProblem onlyProblem(Reading<?> reading) {
        assertThat(reading.results()).isEmpty();
        assertThat(reading.problems()).hasSize(1);
        return reading.problems().get(0);
    }

    private static String line(Object result) {
        if (result instanceof StudyResult r) {
            String property = r.property().isEmpty() ? "" : r.property() + " ";
            return r.laboratory() + " " + r.material() + " " + r.replicate() + " " + property + value(r.value());
        }
        UnitResult r = (UnitResult) result;
        return r.label() + " " + r.replicate() + " " + r.property() + " " + value(r.value());
    }

    private static String value(ReportedValue value) {
        return value.number() == null
                ? "[" + value.text() + "]"
                : value.number().toPlainString();
    }

    static byte[] workbook(boolean xlsx, Consumer<Workbook> content) {
        try (Workbook workbook = WorkbookFactory.create(xlsx)) {

            content.accept(workbook);
            return Workbooks.bytes(workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] edited(byte[] file, Consumer<Workbook> edit) {
        try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(file))) {
            edit.accept(workbook);
            return Workbooks.bytes(workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Appends a row and gives its last cell. */
    static Cell row(Sheet sheet, Object... values) {
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        Cell cell = null;
        for (int column = 0; column < values.length; column++) {
            cell = row.createCell(column);
            if (values[column] instanceof Number number) {
                cell.setCellValue(number.doubleValue());
            } else {
                cell.setCellValue((String) values[column]);
            }
        }
        return cell;
    }
}
