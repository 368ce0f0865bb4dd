package interlab.sheets.layout;

import interlab.sheets.grid.Cell;
import interlab.sheets.grid.Grid;
import interlab.sheets.grid.Row;
import interlab.sheets.layout.SheetMapping.Column;
import interlab.sheets.layout.SheetMapping.Role;
import interlab.sheets.notation.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the tables on one sheet. Each runs from its header to the next one. */
final class TableFinder {
    private static final int SAMPLE_ROWS = 500;
    private static final int MAX_HEADERS = 5_000;
    private static final int MAX_REMEMBERED = 50_000;

    private final Grid grid;
    private final List<Row> rows;
    private final Vocabulary known;
    private final Map<String, Boolean> keyWords = new HashMap<>();
    private final List<SheetMapping> tables = new ArrayList<>();
    private final Form form = new Form();

    TableFinder(Grid grid, Vocabulary known) {
        this.grid = grid;
        this.rows = grid.rows();
        this.known = known;
    }

    List<SheetMapping> find() {
        SheetMapping open = null;
        int tried = 0;
        for (int i = 0; i < rows.size() && tried < MAX_HEADERS; i++) {
            Row row = rows.get(i);
            if (open != null && row.number() < open.firstRow()) {
                continue;
            }
            SheetMapping next = null;
            if (mayBeHeader(row, open)) {
                tried++;
                next = tableAt(i).orElse(null);
            }
            if (next != null || (startsWithKey(row) && form.read(row))) {
                close(open, row.number() - 1, next != null);
                open = next != null || open == null ? next : reopened(open, row);
            }
        }
        close(open, rows.get(rows.size() - 1).number(), false);
        return tables;
    }

    /** After a line such as "Material: B", the columns go on under a new name. */
    private SheetMapping reopened(SheetMapping table, Row line) {
        return form.fill(new SheetMapping(grid.name(), table.headerRow(), line.number() + 1, 0, form.unfilled()));
    }

    private void close(@Nullable SheetMapping table, int lastRow, boolean superseded) {
        if (table != null && !(superseded && lastRow < table.firstRow())) {
            tables.add(new SheetMapping(grid.name(), table.headerRow(), table.firstRow(), lastRow, table.columns()));
        }
    }

    /** Within a table, a laboratory or material may itself be called "Lab" or "Sample". */
    private boolean mayBeHeader(Row row, @Nullable SheetMapping open) {
        List<Cell> cells = row.cells();
        int keys = 0;
        for (Cell cell : cells) {
            keys += isKey(cell.text()) ? 1 : 0;
        }
        if (cells.size() < 2 || (keys == 0 && open != null)) {
            return false;
        } else if (open == null) {
            return keys > 0
                    || cells.stream()
                            .anyMatch(cell -> known.isSample(cell.text())
                                    || known.isProperty(cell.text())
                                    || (known.isOneLaboratory()
                                            && Heading.of(cell).role() == Role.RESULT));
        }
        return open.columns(Role.RESULT).stream()
                .map(column -> row.cell(column.index()).text())
                .noneMatch(
                        text -> Words.resemblesResult(text) && (Replicates.number(text) == 0 || !repeats(row, open)));
    }

    private boolean repeats(Row row, SheetMapping open) {
        return grid.rows(open.headerRow(), open.headerRow())
                .get(0)
                .first()
                .text()
                .equals(row.first().text());
    }

    private boolean startsWithKey(Row row) {
        String text = row.first().text();
        int colon = text.indexOf(':');
        return isKey(colon < 0 ? text : text.substring(0, colon));
    }

    private boolean isKey(String text) {
        if (text.length() < 3 || text.length() > 40 || !Character.isLetter(text.charAt(0))) {
            return false;
        }
        if (keyWords.size() > MAX_REMEMBERED) {
            keyWords.clear();
        }
        return keyWords.computeIfAbsent(
                text, unseen -> Heading.of(new Cell("", 0, 0, unseen, false)).isKey());
    }

    private Optional<SheetMapping> tableAt(int index) {
        Header header = Header.at(rows, index, known);
        int first = header.last().number() + 1;
        List<Row> below = grid.rows(first, Integer.MAX_VALUE);
        List<Row> body = below.subList(0, Math.min(below.size(), SAMPLE_ROWS));
        List<Column> results = new ResultColumns(header, body, known).find();
        if (results.isEmpty() || Form.isLine(rows.get(index), header, results)) {
            return Optional.empty();
        }
        List<Column> columns = new ArrayList<>(results);
        for (Role role : Role.values()) {
            header.keys().stream()
                    .filter(key -> key.role() == role && !(role == Role.LABORATORY && known.isOneLaboratory()))
                    .min(Comparator.comparingLong((Heading key) -> -labels(key, body))
                            .thenComparingInt(key -> Synonyms.rank(role, key.word())))
                    .ifPresent(key -> columns.add(Column.of(key.column(), role)));
        }
        columns.sort(Comparator.comparingInt(Column::index));
        return Optional.of(form.open(new SheetMapping(grid.name(), header.last().number(), first, 0, columns)));
    }

    /** Of "Sample" and "Label", a laboratory's results go by the column that holds its labels. */
    private long labels(Heading key, List<Row> body) {
        return body.stream()
                .filter(row -> known.isLabel(row.cell(key.column()).text()))
                .count();
    }
}
