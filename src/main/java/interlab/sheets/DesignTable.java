package interlab.sheets;

import interlab.sheets.grid.Cell;
import interlab.sheets.grid.Grid;
import interlab.sheets.grid.Row;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A table with one true value to a row.
 *
 * @param header null when a paste has none
 */
record DesignTable(Grid grid, @Nullable Row header, Map<DesignColumn, Integer> columns) {
    /** How far down a sheet its headings are looked for. */
    static final int TOP_ROWS = 50;

    /** The table under the first row that heads a column of materials and one of true values. */
    static Optional<DesignTable> find(Grid grid) {
        return grid.rows().stream()
                .limit(TOP_ROWS)
                .map(row -> new DesignTable(grid, row, columns(row)))
                .filter(table -> table.has(DesignColumn.MATERIAL) && table.has(DesignColumn.TRUE_VALUE))
                .findFirst();
    }

    private static Map<DesignColumn, Integer> columns(Row header) {
        Map<DesignColumn, Integer> columns = new EnumMap<>(DesignColumn.class);
        for (Cell cell : header.cells()) {
            DesignColumn.of(cell)
                    .ifPresent(column -> columns.merge(
                            column,
                            cell.column(),
                            (first, next) -> column.rank(cell) < column.rank(header.cell(first)) ? next : first));
        }
        return columns;
    }

    boolean has(DesignColumn column) {
        return columns.containsKey(column);
    }

    /** Empty when the table has no such column. */
    Cell cell(Row row, DesignColumn column) {
        Integer index = columns.get(column);
        return index == null ? row.first().withText("") : row.cell(index);
    }

    /** Without repeated headings, and without a lone remark under the table. */
    List<Row> rows(Problems problems) {
        List<Row> rows = new ArrayList<>();
        if (header != null) {
            refuseTwins(header, problems);
        }
        for (Row row : grid.rows(header == null ? 1 : header.number() + 1, Integer.MAX_VALUE)) {
            if (!DesignCells.passOver(row, problems)
                    && (header == null
                            || !(repeats(row, header) || DesignCells.overflows(grid, header, row, problems)))) {
                rows.add(row);
            }
        }
        return rows;
    }

    private void refuseTwins(Row headings, Problems problems) {
        columns.forEach((column, index) -> headings.cells().stream()
                .filter(cell -> column != DesignColumn.ASIDE && cell.column() != index)
                .filter(cell -> column.rank(cell) == column.rank(headings.cell(index)))
                .forEach(cell -> problems.problem(
                        cell, "Column " + Cell.letter(index) + " has the same heading. Keep one of the two.")));
    }

    private boolean repeats(Row row, Row headings) {
        return cell(row, DesignColumn.TRUE_VALUE)
                .text()
                .equalsIgnoreCase(cell(headings, DesignColumn.TRUE_VALUE).text());
    }
}
