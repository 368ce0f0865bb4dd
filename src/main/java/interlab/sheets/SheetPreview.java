package interlab.sheets;

import interlab.sheets.grid.Cell;
import interlab.sheets.grid.Grid;
import interlab.sheets.grid.Grids;
import interlab.sheets.grid.Row;
import interlab.sheets.grid.UnreadableFileException;
import interlab.sheets.layout.Layouts;
import interlab.sheets.layout.SheetMapping;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The top left of one sheet as text, to show to the person who makes a {@link SheetMapping}.
 *
 * @param sheet empty for a text file
 * @param columns their letters; the position of each is the index that a mapping gives it
 * @param rows those that hold something, each with a text for every column
 * @param lastRow the number of the sheet's last row, which may lie beyond those shown
 */
public record SheetPreview(String sheet, List<String> columns, List<Line> rows, int lastRow) {
    private static final int MAX_SHEETS = 50;
    private static final int MAX_ROWS = 500;
    private static final int MAX_COLUMNS = 100;

    /** A row, numbered from 1. */
    public record Line(int number, List<String> cells) {}

    /** The visible sheets that hold something. None for a file that cannot be opened: reading it says why. */
    public static List<SheetPreview> of(byte[] bytes) {
        try {
            return Grids.read(bytes, part -> {}).stream()
                    .limit(MAX_SHEETS)
                    .map(SheetPreview::of)
                    .toList();
        } catch (UnreadableFileException e) {
            return List.of();
        }
    }

    /** Empty for a row that is blank or not shown. */
    public String text(int row, int column) {
        return rows.stream()
                .filter(line -> line.number == row)
                .map(line -> line.cells.get(column))
                .findFirst()
                .orElse("");
    }

    /** The unit in a heading such as "Lead (mg/L)"; empty if it has none. */
    public static String unitIn(String heading) {
        return heading.isEmpty()
                ? ""
                : Layouts.nameAndUnit(new Cell("", 0, 0, heading, false)).get(1);
    }

    private static SheetPreview of(Grid grid) {
        List<Row> all = grid.rows();
        List<Row> shown = all.subList(0, Math.min(all.size(), MAX_ROWS));
        int width = Math.min(
                MAX_COLUMNS,
                shown.stream().mapToInt(row -> row.last().column()).max().orElse(0) + 1);
        List<Line> lines = shown.stream()
                .map(row -> new Line(
                        row.number(),
                        IntStream.range(0, width)
                                .mapToObj(column -> row.cell(column).text())
                                .toList()))
                .toList();
        return new SheetPreview(
                grid.name(),
                IntStream.range(0, width).mapToObj(Cell::letter).toList(),
                lines,
                all.get(all.size() - 1).number());
    }
}
