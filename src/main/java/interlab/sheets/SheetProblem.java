package interlab.sheets;

/**
 * Something in a file that has to be put right.
 *
 * @param sheet empty for a text file
 * @param row from 1; 0 when the problem concerns the whole file
 * @param column a letter; empty when the problem concerns a whole row or the file
 * @param found the text that stands there
 * @param message the cause and the remedy
 */
public record SheetProblem(String sheet, int row, String column, String found, String message) {}
