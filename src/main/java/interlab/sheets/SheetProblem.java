package interlab.sheets;

import interlab.sheets.grid.Cell;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something in a file that has to be put right.
 *
 * @param sheet empty for a text file
 * @param row from 1; 0 when the problem concerns the whole file
 * @param column a letter; empty when the problem concerns a whole row or the file
 * @param found the text that stands there
 * @param message the cause and the remedy
 */
public record SheetProblem(String sheet, int row, String column, String found, String message) {
    private static final int MAX_FOUND = 60;

    static SheetProblem at(Cell cell, String message) {
        String text = cell.text().replaceAll("\\p{Cntrl}", " ");
        String found = text.codePointCount(0, text.length()) > MAX_FOUND
                ? text.substring(0, text.offsetByCodePoints(0, MAX_FOUND)) + "…"
                : text;
        return new SheetProblem(cell.sheet(), cell.row(), cell.letter(), found, message);
    }

    static SheetProblem ofFile(String message) {
        return new SheetProblem("", 0, "", "", message);
    }

    /** Such as {@code Sheet "Lead", row 7, column D}; empty for the whole file. */
    public String place() {
        String place = Stream.of(
                        sheet.isEmpty() ? "" : "sheet \"" + sheet + "\"",
                        row == 0 ? "" : "row " + row,
                        column.isEmpty() ? "" : "column " + column)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return place.isEmpty() ? "" : Character.toUpperCase(place.charAt(0)) + place.substring(1);
    }

    /** Place, text and message on one line. */
    public String describe() {
        String lead = found.isEmpty() ? place() : (place() + " (\"" + found + "\")").strip();
        return lead.isEmpty() ? message : lead + ": " + message;
    }
}
