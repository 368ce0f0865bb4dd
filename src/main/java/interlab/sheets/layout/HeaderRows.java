package interlab.sheets.layout;

import interlab.sheets.grid.Cell;
import interlab.sheets.grid.Row;
import interlab.sheets.layout.SheetMapping.Column;
import interlab.sheets.layout.SheetMapping.Role;
import interlab.sheets.notation.NonNumbers;
import java.util.List;

/** A quick look at whether a row could head a table, since every row of a sheet has to be asked. */
final class HeaderRows {
    private final Vocabulary known;
    private final Headings keyWords = new Headings(Heading::isKey);

    HeaderRows(Vocabulary known) {
        this.known = known;
    }

    boolean mayBeFirst(Row row) {
        List<Cell> cells = row.cells();
        return cells.size() > 1 && cells.stream().anyMatch(cell -> keyWords.include(cell.text()) || isExpected(cell));
    }

    /** Within a table, a laboratory or material may itself be called "Lab" or "Sample". */
    boolean mayFollow(Row row, SheetMapping open) {
        if (!row.anyText(keyWords::include)
                || row.first().column() == row.last().column()
                || open.columns().stream().anyMatch(column -> isData(row, column))) {
            return false;
        }
        List<Column> keys = open.keys();
        boolean repeated = !keys.isEmpty()
                && keys.stream()
                        .allMatch(key -> Heading.of(row.cell(key.index())).role() == key.role());
        return repeated
                || open.columns(Role.RESULT).stream()
                        .noneMatch(column -> NonNumbers.resemblesResult(
                                row.cell(column.index()).text()));
    }

    boolean mayBeFormLine(Row row) {
        String text = row.first().text();
        int colon = text.indexOf(':');
        return keyWords.include(colon < 0 ? text : text.substring(0, colon));
    }

    private boolean isExpected(Cell cell) {
        return known.isOneLaboratory()
                && (known.isSample(cell.text())
                        || known.isProperty(cell.text())
                        || Heading.of(cell).role() == Role.RESULT);
    }

    private boolean isData(Row row, Column column) {
        String text = row.cell(column.index()).text();
        return column.role() == Role.REPLICATE
                ? text.matches("\\d+")
                : column.role() == Role.SAMPLE && known.isLabel(text);
    }
}
