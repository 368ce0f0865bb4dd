package interlab.sheets.layout;

import interlab.sheets.grid.Cell;
import interlab.sheets.grid.Row;
import interlab.sheets.layout.SheetMapping.Column;
import interlab.sheets.layout.SheetMapping.Role;
import interlab.sheets.notation.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells the rows of a table that are not data: averages within it, and notes below it. */
final class Asides {
    private static final Pattern NOTE =
            Pattern.compile("(?is)(notes?|remarks?|comments?|source|signed)\\b.*|\\*.*|# .*|.*: .*|.*:");
    private static final int MAX_REMEMBERED = 50_000;

    private final List<Column> keys;
    private final List<Column> results;
    private final Vocabulary known;
    private final int replicateColumn;
    private final Map<String, Boolean> summaries = new HashMap<>();

    Asides(SheetMapping table, Vocabulary known) {
        this.known = known;
        results = table.columns(Role.RESULT);
        keys = table.columns().stream()
                .filter(column -> column.role().compareTo(Role.PROPERTY) <= 0)
                .toList();
        replicateColumn = table.columns(Role.REPLICATE).stream()
                .mapToInt(Column::index)
                .findFirst()
                .orElse(-1);
    }

    /** The rows before the notes. A mistyped last result must stay among them, to get its message. */
    List<Row> withoutNotes(List<Row> rows) {
        int lastData = rows.size() - 1;
        while (lastData >= 0 && (!hasResult(rows.get(lastData)) || isAside(rows.get(lastData)))) {
            lastData--;
        }
        int end = lastData + 1;
        while (end < rows.size()
                && continuesTable(rows.get(end), end > 0 ? rows.get(end - 1).number() : -1)) {
            end++;
        }
        return rows.subList(0, end);
    }

    private boolean continuesTable(Row row, int previous) {
        boolean adjacent = previous < 0 || row.number() == previous + 1;
        boolean unbroken =
                replicateColumn < 0 && adjacent && keys.stream().noneMatch(key -> isProse(row.cell(key.index())));
        return isKeyed(row) || isSummary(row) || (unbroken && !isAside(row));
    }

    private static boolean isProse(Cell cell) {
        return cell.text().chars().filter(c -> c == ' ').count() > 2;
    }

    boolean isAside(Row row) {
        return !isKeyed(row) && (isSummary(row) || isNote(row));
    }

    boolean hasResult(Row row) {
        return results.stream()
                .anyMatch(
                        column -> Words.resemblesResult(row.cell(column.index()).text()));
    }

    /** With a replicate number or a known label a row is data, even if its laboratory is called "SD". */
    private boolean isKeyed(Row row) {
        if (replicateColumn >= 0) {
            return Replicates.number(row.cell(replicateColumn).text()) > 0;
        }
        return known.isOneLaboratory()
                && keys.stream()
                        .anyMatch(key -> key.role() == Role.SAMPLE
                                && known.isSample(row.cell(key.index()).text()))
                && !isSummary(row);
    }

    private boolean isNote(Row row) {
        String first = row.first().text();
        boolean prose = first.endsWith(":")
                || !hasResult(row)
                || (replicateColumn >= 0 && row.first().column() != replicateColumn);
        return first.length() > 1 && prose && NOTE.matcher(first).matches();
    }

    private boolean isSummary(Row row) {
        for (Column key : keys) {
            Cell cell = row.cell(key.index());
            // In a row that is otherwise complete, "Total" is a property and "SD" a laboratory.
            if (isSummary(cell)
                    && (cell.text().matches("(?i).*(mean|av|dev).*")
                            || key.role() == Role.REPLICATE
                            || keys.size() == 1
                            || keys.stream()
                                    .anyMatch(other -> other.index() > key.index() && !row.has(other.index())))) {
                return true;
            }
        }
        return false;
    }

    private boolean isSummary(Cell cell) {
        String text = cell.text();
        if (text.length() < 2 || text.length() > 40 || Character.isDigit(text.charAt(text.length() - 1))) {
            return false;
        }
        if (summaries.size() > MAX_REMEMBERED) {
            summaries.clear();
        }
        return summaries.computeIfAbsent(
                text,
                unseen -> Synonyms.isSummary(Heading.of(cell).word())
                        && !known.isProperty(text)
                        && !known.isSample(text));
    }
}
