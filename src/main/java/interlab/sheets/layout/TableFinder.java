package interlab.sheets.layout;

import interlab.sheets.grid.Grid;
import interlab.sheets.grid.Row;
import interlab.sheets.grid.UnreadableFileException;
import interlab.sheets.layout.SheetMapping.Column;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the tables on one sheet. Each runs from its header to the next one. */
final class TableFinder {
    static final int SAMPLE_ROWS = 1_000;

    private static final int MAX_ROWS_ABOVE = 1_000;
    private static final int MAX_TABLES = 5_000;

    private final Grid grid;
    private final List<Row> rows;
    private final Vocabulary known;
    private final HeaderRows headers;
    private final List<SheetMapping> tables = new ArrayList<>();
    private final Form form = new Form();
    private @Nullable SheetMapping open;
    private boolean doubtful;

    TableFinder(Grid grid, Vocabulary known) {
        this.grid = grid;
        this.rows = grid.rows();
        this.known = known;
        headers = new HeaderRows(known);
    }

    /** None if one of them is in doubt. */
    List<SheetMapping> find() {
        for (int i = 0; i < rows.size() && (open != null || i < MAX_ROWS_ABOVE); i++) {
            Row row = rows.get(i);
            if (open != null && row.number() < open.firstRow()) {
                continue;
            }
            boolean mayBeHeader = open == null ? headers.mayBeFirst(row) : headers.mayFollow(row, open);
            SheetMapping next = mayBeHeader ? tableAt(i) : null;
            if (next != null) {
                close(row.number() - 1);
                open = form.open(next);
            } else if (headers.mayBeFormLine(row) && form.read(row) && open != null) {
                close(row.number() - 1);
                open = form.reopen(row.number() + 1);
            }
        }
        close(rows.get(rows.size() - 1).number());
        if (tables.isEmpty() && open != null) {
            // A header alone: the file is understood, and has no results.
            tables.add(open);
        }
        return doubtful ? List.of() : tables;
    }

    private void close(int lastRow) {
        if (open != null && lastRow >= open.firstRow()) {
            tables.add(new SheetMapping(grid.name(), open.headerRow(), open.firstRow(), lastRow, open.columns()));
        }
        if (tables.size() > MAX_TABLES) {
            throw new UnreadableFileException(
                    "A sheet has more than 5,000 tables. Put the results under one header row.");
        }
    }

    private @Nullable SheetMapping tableAt(int index) {
        Header header = Header.at(rows, index, known);
        int first = header.last().number() + 1;
        List<Row> below = grid.rows(first, Integer.MAX_VALUE);
        List<Row> body = below.subList(0, Math.min(below.size(), SAMPLE_ROWS));
        List<Column> results = new ResultColumns(header, body, known).find();
        if (results.isEmpty() || Form.isLine(rows.get(index), header, results)) {
            return null;
        }
        KeyColumns keys = new KeyColumns(header, body, known);
        List<Column> columns = Stream.concat(keys.find().stream(), results.stream())
                .sorted(Comparator.comparingInt(Column::index))
                .toList();
        SheetMapping table = new SheetMapping(grid.name(), header.last().number(), first, 0, columns);
        doubtful |= keys.areDoubtful(table);
        return table;
    }
}
