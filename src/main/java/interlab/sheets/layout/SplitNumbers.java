package interlab.sheets.layout;

import interlab.sheets.grid.Cell;
import interlab.sheets.grid.Grid;
import interlab.sheets.grid.Row;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Where commas part the columns, an unquoted 41,03 falls into two cells and would be read as 41. */
final class SplitNumbers {
    private static final Pattern BEFORE = Pattern.compile("[-+<>]?[\\d.]+");
    private static final Pattern AFTER = Pattern.compile("\\d[\\d.]*([eE][-+]?\\d+| .*)?");
    private static final Pattern WORDS_ONLY = Pattern.compile("units?|remarks?|comments?|notes?");

    private final int lastColumn;
    private final Set<Integer> textColumns;

    SplitNumbers(Grid grid, SheetMapping table) {
        List<Row> header = grid.separator().equals(",") ? grid.rows(table.headerRow(), table.headerRow()) : List.of();
        int lastRead = table.columns().stream()
                .mapToInt(SheetMapping.Column::index)
                .max()
                .orElse(0);
        lastColumn = header.isEmpty()
                ? Integer.MAX_VALUE
                : Math.max(lastRead, header.get(0).last().column());
        textColumns = header.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> WORDS_ONLY.matcher(Heading.of(cell).word()).matches())
                .map(Cell::column)
                .collect(Collectors.toSet());
    }

    boolean isSplit(Row row, Cell value) {
        if (row.last().column() <= lastColumn && !textColumns.contains(value.column() + 1)) {
            return false;
        }
        String next = row.cell(value.column() + 1).text();
        boolean overflows = row.last().column() > lastColumn;
        return BEFORE.matcher(value.text()).matches()
                && !value.text().matches(".*\\.(\\d{0,2}|\\d{4,})")
                && (overflows ? AFTER.matcher(next).matches() : next.matches("\\d+"));
    }
}
