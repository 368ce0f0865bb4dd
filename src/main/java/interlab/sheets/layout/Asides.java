package interlab.sheets.layout;

import interlab.sheets.grid.Cell;
import interlab.sheets.grid.Row;
import interlab.sheets.layout.SheetMapping.Column;
import interlab.sheets.layout.SheetMapping.Role;
import interlab.sheets.notation.NonNumbers;
import java.util.List;
import java.util.regex.Pattern;

/** Tells the rows of a table that are not data: averages within it, and notes below it. */
final class Asides {
    private static final Pattern NOTE =
            Pattern.compile("(?is)(notes?|remarks?|comments?|source|signed)\\b.*|\\*.*|# .*|.*: .*");
    private static final Pattern NEVER_A_NAME = Pattern.compile("(?i).*(mean|av|dev).*");

    private final List<Column> keys;
    private final List<Column> results;
    private final Vocabulary known;
    private final int replicateColumn;
    private final int propertyColumn;
    private final Headings summaries;
    private final Headings fields;

    Asides(SheetMapping table, Vocabulary known) {
        this.known = known;
        results = table.columns(Role.RESULT);
        keys = table.keys();
        replicateColumn = index(table, Role.REPLICATE);
        propertyColumn = index(table, Role.PROPERTY);
        summaries = new Headings(heading -> Synonyms.isSummary(heading.word()) && !isName(heading, table));
        fields = new Headings(heading -> Synonyms.isField(heading.word()) && !isName(heading, table));
    }

    /** The rows before the notes. A mistyped last result must stay among them, to get its message. */
    List<Row> withoutNotes(List<Row> rows) {
        int end = rows.size();
        while (end > 0 && (!hasResult(rows.get(end - 1)) || isAside(rows.get(end - 1)))) {
            end--;
        }
        while (end < rows.size()
                && continuesTable(
                        rows.get(end),
                        end == 0
                                || rows.get(end - 1).number() + 1
                                        == rows.get(end).number())) {
            end++;
        }
        return rows.subList(0, end);
    }

    boolean isAside(Row row) {
        return !isKeyed(row) && (isSummary(row) || isNote(row));
    }

    boolean hasResult(Row row) {
        return results.stream()
                .anyMatch(column ->
                        NonNumbers.resemblesResult(row.cell(column.index()).text()));
    }

    private boolean continuesTable(Row row, boolean adjacent) {
        boolean prose =
                keys.stream().anyMatch(key -> row.cell(key.index()).text().split(" ", -1).length > 3);
        return isKeyed(row) || isSummary(row) || (replicateColumn < 0 && adjacent && !prose && !isNote(row));
    }

    /** With a replicate number or a known label a row is data, even if its laboratory is called "SD". */
    private boolean isKeyed(Row row) {
        if (replicateColumn >= 0) {
            return Replicates.number(row.cell(replicateColumn).text()) > 0 && !isField(row);
        }
        return known.isOneLaboratory()
                && keys.stream()
                        .anyMatch(key -> key.role() == Role.SAMPLE
                                && known.isSample(row.cell(key.index()).text()))
                && !isSummary(row);
    }

    /** Such as "Temperature:" with 23 beside it, which in this table's columns looks like a laboratory and a result. */
    private boolean isField(Row row) {
        Cell first = row.first();
        boolean named =
                first.text().endsWith(":") || (first.column() != propertyColumn && fields.include(first.text()));
        return named && row.cells().size() <= Math.max(2, results.size() + 1);
    }

    private boolean isNote(Row row) {
        Cell first = row.first();
        boolean unnumbered = replicateColumn >= 0 && first.column() != replicateColumn;
        return isField(row)
                || (first.text().length() > 1
                        && NOTE.matcher(first.text()).matches()
                        && (unnumbered || !hasResult(row)));
    }

    private boolean isSummary(Row row) {
        for (Column key : keys) {
            String text = row.cell(key.index()).text();
            if (summaries.include(text) && (NEVER_A_NAME.matcher(text).matches() || !mayBeName(row, key))) {
                return true;
            }
        }
        return false;
    }

    /** In a row that is otherwise complete, "Total" is a property and "SD" a laboratory. */
    private boolean mayBeName(Row row, Column key) {
        return key.role() != Role.REPLICATE
                && keys.size() > 1
                && keys.stream().allMatch(other -> other.index() <= key.index() || row.has(other.index()));
    }

    private boolean isName(Heading heading, SheetMapping table) {
        String text = heading.cell().text();
        return known.isProperty(text)
                || known.isSample(text)
                || table.propertyNames().containsKey(text)
                || table.sampleNames().containsKey(text);
    }

    private static int index(SheetMapping table, Role role) {
        return table.columns(role).stream().mapToInt(Column::index).findFirst().orElse(-1);
    }
}
