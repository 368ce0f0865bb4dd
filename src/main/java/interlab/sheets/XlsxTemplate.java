package interlab.sheets;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The data sheet as a workbook in which only the results can be changed. */
final class XlsxTemplate {
    private static final int FIRST_RESULT = Template.FIXED_HEADINGS.size();
    private static final int RESULT_WIDTH = 14;
    private static final int ROW_HEIGHT = 20;

    private final Template template;
    private final List<Template.Line> lines;
    private final XSSFSheet sheet;
    private final TemplateStyles styles;
    private final int columns;
    private int width;

    private XlsxTemplate(Template template, XSSFWorkbook workbook) {
        this.template = template;
        lines = template.lines();
        sheet = workbook.createSheet("Results");
        styles = new TemplateStyles(workbook);
        columns = template.headings().size();
    }

    static byte[] write(Template template) {
        try (XSSFWorkbook workbook = Workbooks.anonymous()) {
            new XlsxTemplate(template, workbook).fill();
            return Workbooks.bytes(workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void fill() {
        List<Integer> widths = List.of(
                9,
                longest(line -> line.unit().label()),
                longest(line -> line.measurand().name()),
                longest(line -> line.measurand().unit()),
                12);
        for (int column = 0; column < columns; column++) {
            int characters = column < FIRST_RESULT ? widths.get(column) : RESULT_WIDTH;
            sheet.setColumnWidth(column, characters * 256);
            width += characters;
        }
        paragraph(template.plan().title(), styles.title, 15);
        paragraph(template.reference(), styles.reference, 10);
        nextRow(8);
        Template.INSTRUCTIONS.forEach(instruction -> paragraph(instruction, styles.instruction, 11));
        nextRow(10);
        Row header = nextRow(ROW_HEIGHT + 4);
        for (int column = 0; column < columns; column++) {
            cell(header, column, column < FIRST_RESULT ? styles.heading : styles.resultHeading)
                    .setCellValue(template.headings().get(column));
        }
        lines.forEach(this::line);
        if (!lines.isEmpty()) {
            validate(header.getRowNum() + 1);
        }
        present(header.getRowNum());
    }

    private int longest(Function<Template.Line, String> text) {
        int longest = lines.stream().map(text).mapToInt(String::length).max().orElse(0);
        return Math.min(70, Math.max(12, longest + 6));
    }

    /** Merged cells do not grow with their text, so the height is estimated. */
    private void paragraph(String text, CellStyle style, int points) {
        int wrapped = 1 + text.length() * points / 12 / width;
        Row row = nextRow(wrapped * (points + 4) + 3);
        cell(row, 0, style).setCellValue(text);
        sheet.addMergedRegion(new CellRangeAddress(row.getRowNum(), row.getRowNum(), 0, columns - 1));
    }

    private void line(Template.Line line) {
        Row row = nextRow(ROW_HEIGHT);
        cell(row, 0, styles.given).setCellValue(line.order());
        cell(row, 1, styles.label).setCellValue(line.unit().label());
        cell(row, 2, styles.given).setCellValue(line.measurand().name());
        cell(row, 3, styles.given).setCellValue(line.measurand().unit());
        cell(row, 4, styles.given).setCellValue(line.measurand().decimals());
        for (int column = FIRST_RESULT; column < columns; column++) {
            cell(row, column, column - FIRST_RESULT < line.unit().replicates().size() ? styles.result : styles.given);
        }
    }

    /** Only a warning, and with no range: the sheet must not hint at what a result should be. */
    private void validate(int firstRow) {
        String first = new CellAddress(firstRow, FIRST_RESULT).formatAsString();
        boolean numbersOnly = template.plan().numbersOnly();
        String formula = numbersOnly
                ? "OR(ISNUMBER(_),LOWER(_)=\"n/a\",_=\"-\")"
                : "OR(ISNUMBER(_),LEFT(_,1)=\"<\",LEFT(_,1)=\">\",UPPER(_)=\"ND\",LOWER(_)=\"n/a\",_=\"-\")";
        DataValidationHelper helper = sheet.getDataValidationHelper();
        DataValidation validation = helper.createValidation(
                helper.createCustomConstraint(formula.replace("_", first)),
                new CellRangeAddressList(firstRow, sheet.getLastRowNum(), FIRST_RESULT, columns - 1));
        validation.setErrorStyle(DataValidation.ErrorStyle.WARNING);
        validation.createErrorBox(
                "Not a number",
                (numbersOnly
                                ? "Enter the number that you measured, however small."
                                : "Enter one number, a limit such as <0.5, or ND.")
                        + " Leave the cell empty if there is no result.");
        validation.setShowErrorBox(true);
        sheet.addValidationData(validation);
    }

    private void present(int headerRow) {
        sheet.setDisplayGridlines(false);
        sheet.createFreezePane(0, headerRow + 1);
        sheet.setActiveCell(new CellAddress(headerRow + 1, FIRST_RESULT));
        sheet.setRepeatingRows(new CellRangeAddress(headerRow, headerRow, -1, -1));
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.getFooter().setCenter("Page &P of &N");
        // No password: the lock guards against slips, not against the laboratory.
        sheet.enableLocking();
        sheet.lockFormatCells(false);
        sheet.lockFormatColumns(false);
    }

    private Row nextRow(int points) {
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        row.setHeightInPoints(Math.min(points, 400));
        return row;
    }

    private static Cell cell(Row row, int column, CellStyle style) {
        Cell cell = row.createCell(column);
        cell.setCellStyle(style);
        return cell;
    }
}
