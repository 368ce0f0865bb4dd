package interlab.sheets;

import interlab.sheets.grid.FormulaGuard;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** Streams tables into a workbook, so that their size does not matter. */
final class XlsxExport {
    private static final int STORED_DIGITS = 15;
    private static final int MAX_TEXT = SpreadsheetVersion.EXCEL2007.getMaxTextLength();
    private static final int MEASURED_ROWS = 200;

    /** In a workbook, _x0041_ stands for "A" unless its underscore is escaped. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final SXSSFWorkbook workbook;
    private final CellStyle heading;
    private final CellStyle guarded;

    private XlsxExport(SXSSFWorkbook workbook) {
        this.workbook = workbook;
        Font bold = workbook.createFont();
        bold.setBold(true);
        heading = workbook.createCellStyle();
        heading.setFont(bold);
        heading.setQuotePrefixed(true);
        guarded = workbook.createCellStyle();
        guarded.setQuotePrefixed(true);
    }

    static byte[] write(List<ExportTable> tables) {
        try (SXSSFWorkbook workbook = new SXSSFWorkbook(Workbooks.anonymous())) {
            // LibreOffice takes a small archive in the 64-bit form for a damaged one.
            workbook.setZip64Mode(Zip64Mode.AsNeeded);
            tables.forEach(new XlsxExport(workbook)::add);
            return Workbooks.bytes(workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(ExportTable table) {
        Sheet sheet = workbook.createSheet(freeName(table.name()));
        sheet.createFreezePane(0, 1);
        for (int column = 0; column < table.headings().size(); column++) {
            sheet.setColumnWidth(column, width(table, column) * 256);
        }
        fill(sheet.createRow(0), table.headings()).forEach(cell -> cell.setCellStyle(heading));
        int number = 1;
        for (List<?> values : table.rows()) {
            fill(sheet.createRow(number++), values);
        }
    }

    /** Sheet names are short, unique whatever their case, and without characters such as the slash. */
    private String freeName(String wanted) {
        String safe = WorkbookUtil.createSafeSheetName(wanted);
        String name = safe;
        for (int copy = 2; workbook.getSheet(name) != null; copy++) {
            name = safe.substring(0, Math.min(safe.length(), 24)) + " (" + copy + ")";
        }
        return name;
    }

    private static int width(ExportTable table, int column) {
        int longest = table.rows().stream()
                .limit(MEASURED_ROWS)
                .mapToInt(row -> column < row.size() && row.get(column) instanceof String text ? text.length() : 0)
                .reduce(table.headings().get(column).length(), Math::max);
        return Math.min(60, Math.max(12, longest + 3));
    }

    private Row fill(Row row, List<?> values) {
        for (int column = 0; column < values.size(); column++) {
            Object value = values.get(column);
            if (value instanceof Number number && isStorable(number)) {
                if (Double.isFinite(number.doubleValue())) {
                    row.createCell(column).setCellValue(number.doubleValue());
                }
            } else if (value != null) {
                text(row.createCell(column), value.toString());
            }
        }
        return row;
    }

    /** A longer decimal would lose digits as a number, so it goes in as text. */
    private static boolean isStorable(Number number) {
        return !(number instanceof BigDecimal exact)
                || exact.stripTrailingZeros().precision() <= STORED_DIGITS;
    }

    private void text(Cell cell, String text) {
        String escaped = ESCAPE.matcher(text).replaceAll("_x005F_");
        cell.setCellValue(escaped.length() > MAX_TEXT ? escaped.substring(0, MAX_TEXT - 1) + "…" : escaped);
        if (FormulaGuard.isNeeded(text)) {
            cell.setCellStyle(guarded);
        }
    }
}
