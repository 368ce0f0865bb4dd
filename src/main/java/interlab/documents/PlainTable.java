package interlab.documents;

import interlab.documents.Table.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The header and rows of a table in aligned columns. Marks stand in a gutter, so digits stay in line. */
final class PlainTable {
    private static final int WIDEST_WORDS = 40;
    private static final int WIDEST_HEADER = 12;
    private static final String GAP = "  ";

    private final Table table;
    private final List<Entry> header;
    private final int[] widths;
    private final int[] gutters;

    PlainTable(Table table) {
        this.table = table;
        header = table.columns().stream()
                .map(column -> Entry.of(column.header().toString()))
                .toList();
        widths = new int[header.size()];
        gutters = new int[header.size()];
        measure(header, WIDEST_HEADER);
        table.rows().forEach(row -> measure(table.filled(row), WIDEST_WORDS));
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>(linesOf(header, true));
        String rule = String.join(
                GAP,
                IntStream.range(0, widths.length)
                        .mapToObj(column -> "-".repeat(widths[column] + gutters[column]))
                        .toList());
        lines.add(rule);
        for (int row = 0; row < table.rows().size(); row++) {
            if (table.footStartsAt(row)) {
                lines.add(rule);
            }
            lines.addAll(linesOf(table.filled(table.rows().get(row)), false));
        }
        if (table.rows().isEmpty()) {
            lines.add("No entries.");
        }
        return lines;
    }

    private void measure(List<Entry> row, int widest) {
        for (int column = 0; column < widths.length; column++) {
            Entry entry = row.get(column);
            for (String line : Monospace.wrap(entry.text(), widest)) {
                widths[column] = Math.max(widths[column], Monospace.width(line));
            }
            gutters[column] = Math.max(gutters[column], sign(entry, column).length());
        }
    }

    private List<String> linesOf(List<Entry> row, boolean alignBottom) {
        List<List<String>> cells = IntStream.range(0, widths.length)
                .mapToObj(column -> cell(row.get(column), column))
                .toList();
        int height = cells.stream().mapToInt(List::size).max().orElse(0);
        List<String> lines = new ArrayList<>();
        for (int y = 0; y < height; y++) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                List<String> cell = cells.get(column);
                int index = alignBottom ? y - (height - cell.size()) : y;
                String text = index >= 0 && index < cell.size() ? cell.get(index) : "";
                line.append(Monospace.alignLeft(text, widths[column] + gutters[column]))
                        .append(GAP);
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    private List<String> cell(Entry entry, int column) {
        List<String> lines = new ArrayList<>(Monospace.wrap(entry.text(), widths[column]));
        if (table.columns().get(column).numeric()) {
            lines.replaceAll(line -> Monospace.alignRight(line, widths[column]));
        }
        int last = lines.size() - 1;
        lines.set(last, lines.get(last) + sign(entry, column));
        return lines;
    }

    /** After a word, a sign that is a letter would read as part of it. */
    private String sign(Entry entry, int column) {
        boolean apart =
                entry.mark() != Mark.NONE && !table.columns().get(column).numeric();
        return (apart ? " " : "") + entry.mark().sign();
    }
}
