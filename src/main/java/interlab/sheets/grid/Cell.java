package interlab.sheets.grid;

import org.apache.poi.ss.util.CellReference;

/**
 * One cell, trimmed. Dates and errors arrive as text, so that a workbook and the CSV saved from it read alike.
 *
 * @param row from 1
 * @param column from 0
 * @param numeric whether a workbook stored it as a number, in which case a point in the text is the decimal mark
 */
public record Cell(String sheet, int row, int column, String text, boolean numeric) {
    public boolean isEmpty() {
        return text.isEmpty();
    }

    public String letter() {
        return letter(column);
    }

    public static String letter(int column) {
        return CellReference.convertNumToColString(column);
    }

    public Cell withText(String other) {
        return new Cell(sheet, row, column, other, false);
    }
}
