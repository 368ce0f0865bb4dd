package interlab.sheets.layout;

import interlab.sheets.grid.Cell;
import interlab.sheets.grid.Grid;
import interlab.sheets.grid.Row;
import interlab.sheets.layout.SheetMapping.Column;
import interlab.sheets.layout.SheetMapping.Role;
import interlab.sheets.notation.Names;
import interlab.sheets.notation.NonNumbers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Goes through a mapped table and gives each result with the cells that say whose it is. */
public final class TableWalk {
    private record Series(String laboratory, String sample, String property) {
        static final Comparator<Series> ORDER = Comparator.comparing(Series::laboratory, Names.ORDER)
                .thenComparing(Series::sample, Names.ORDER)
                .thenComparing(Series::property, Names.PROPERTY_ORDER);

        Series(Cell laboratory, Cell sample, Cell property) {
            this(Names.bare(laboratory.text()), Names.bare(sample.text()), Names.bare(property.text()));
        }
    }

    private final SheetMapping table;
    private final Vocabulary known;
    private final List<Column> results;
    private final List<Row> rows;
    private final long unread;
    private final Asides asides;
    private final SplitNumbers splitNumbers;

    public TableWalk(Grid grid, SheetMapping table, Vocabulary known) {
        this.table = table;
        this.known = known;
        results = table.columns(Role.RESULT).stream()
                .sorted((a, b) -> Integer.compare(a.index(), b.index()))
                .toList();
        rows = grid.rows(
                table.firstRow() > 0 ? table.firstRow() : table.headerRow() + 1,
                table.lastRow() > 0 ? table.lastRow() : Integer.MAX_VALUE);
        boolean goesOn = table.lastRow() == 0
                || grid.rows(table.lastRow(), Integer.MAX_VALUE).size() == 1;
        unread = goesOn
                ? results.stream()
                        .mapToLong(column -> grid.numbersBelow(column.index()))
                        .sum()
                : 0;
        asides = new Asides(table, known);
        splitNumbers = new SplitNumbers(grid, table);
    }

    /** The results, without the work of placing them. */
    public void values(Consumer<Cell> action) {
        for (Row row : asides.withoutNotes(rows)) {
            for (Column column : results) {
                Cell value = row.cell(column.index());
                if (!isMissing(value)) {
                    action.accept(value);
                }
            }
        }
    }

    /** The rows times the result columns: what a walk costs, however few cells are filled. */
    public long places() {
        return (long) rows.size() * results.size();
    }

    /** The results that follow, if the grid is only the top of its sheet. */
    public long unread() {
        return unread;
    }

    public void entries(Consumer<Entry> action, Listener listener) {
        RowKeys keys = new RowKeys(table);
        Map<Series, Integer> counts = new TreeMap<>(Series.ORDER);
        List<Row> data = asides.withoutNotes(rows);
        for (Row row : data) {
            if (!asides.isAside(row)) {
                keys.moveTo(row);
                for (Column column : results) {
                    place(row, column, keys, counts, action, listener);
                }
            } else if (asides.hasResult(row)) {
                listener.skipped(row.first());
                keys.skip(row);
            }
        }
        rows.subList(data.size(), rows.size()).stream()
                .filter(asides::hasResult)
                .forEach(row -> listener.skipped(row.first()));
    }

    private void place(
            Row row,
            Column column,
            RowKeys keys,
            Map<Series, Integer> counts,
            Consumer<Entry> action,
            Listener listener) {
        Cell value = row.cell(column.index());
        Cell laboratory = key(Role.LABORATORY, column, keys, value);
        Cell sample = key(Role.SAMPLE, column, keys, value);
        Cell property = key(Role.PROPERTY, column, keys, value);
        if ("".equals(table.sampleNames().get(sample.text()))
                || "".equals(table.propertyNames().get(property.text()))) {
            return;
        }
        sample = renamed(sample, table.sampleNames());
        property = renamed(property, table.propertyNames());
        Cell given = key(Role.REPLICATE, column, keys, value);
        boolean counted = given.isEmpty() && (keys.get(Role.REPLICATE) == null || known.isOneLaboratory());
        // A missing result keeps its place in the count.
        int replicate = counted
                ? counts.merge(new Series(laboratory, sample, property), 1, Integer::sum)
                : Replicates.number(given.text());
        if (isMissing(value)) {
            return;
        }
        if (splitNumbers.isSplit(row, value)) {
            listener.problem(
                    value.withText(
                            value.text() + "," + row.cell(column.index() + 1).text()),
                    "A comma has split this number over two columns."
                            + " Use a decimal point, or save the file with semicolons between the columns.");
        } else if (replicate == 0) {
            listener.problem(given, "The replicate is missing or cannot be read. Number the replicates 1, 2, 3.");
        } else {
            Cell unit = key(Role.UNIT, column, keys, value);
            String asTyped = key(Role.AS_TYPED, column, keys, value).text();
            action.accept(
                    new Entry(value, laboratory, sample, property, unit, replicate, counted ? value : given, asTyped));
        }
    }

    private static boolean isMissing(Cell value) {
        return value.isEmpty() || (!Character.isDigit(value.text().charAt(0)) && NonNumbers.isMissing(value.text()));
    }

    private Cell key(Role role, Column column, RowKeys keys, Cell value) {
        String fixed = column.fixed(role);
        Cell inRow = keys.get(role);
        if (inRow != null && (fixed.isEmpty() || (role == Role.UNIT && !inRow.isEmpty()))) {
            return inRow;
        }
        int row = fixed.isEmpty() || table.headerRow() == 0 ? value.row() : table.headerRow();
        return new Cell(value.sheet(), row, value.column(), fixed, false);
    }

    private static Cell renamed(Cell cell, Map<String, String> names) {
        String name = names.get(cell.text());
        return name == null ? cell : cell.withText(name);
    }
}
