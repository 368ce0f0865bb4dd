package interlab.documents.pdf;

import interlab.documents.Mark;
import interlab.documents.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** One row of a table, wrapped to its grid. */
final class TableRow {
    private static final double PADDING = 2.2;
    /** A row of more lines than this is cut into slices, so that it can run over a page break. */
    private static final int TALLEST_WHOLE = 12;

    private static final int SLICE = 3;
    private static final Pattern SIGN = Pattern.compile("(?<![^ <>(])-(?=[.,]?\\d)");

    private record Cell(Grid.Slot slot, List<Line> lines, Mark mark) {}

    private final Style style;
    private final List<Cell> cells;
    private final int lineCount;
    private final boolean header;

    private TableRow(Grid grid, Function<Grid.Slot, Cell> cell, boolean header) {
        this.header = header;
        style = grid.style();
        cells = grid.slots().stream().map(cell).toList();
        lineCount = cells.stream().mapToInt(each -> each.lines().size()).max().orElse(0);
    }

    static TableRow header(List<Table.Column> columns, Grid grid) {
        Style style = grid.style().bold().in(Ink.ACCENT);
        return new TableRow(
                grid,
                slot -> new Cell(slot, style.wrap(columns.get(slot.column()).header(), slot.width()), Mark.NONE),
                true);
    }

    static TableRow of(List<Table.Entry> entries, Grid grid) {
        return new TableRow(grid, slot -> cell(entries.get(slot.column()), slot, grid.style()), false);
    }

    static Style styleOf(Mark mark, Style style) {
        return switch (mark) {
            case FLAGGED -> style.boldFigures();
            case EXCLUDED -> style.in(Ink.MUTED);
            case NONE, NEAR, CORRECTED -> style;
        };
    }

    /** A hyphen is too short to be seen as the sign of a figure. */
    static String textOf(Table.Entry entry, boolean numeric) {
        return numeric ? SIGN.matcher(entry.text()).replaceAll("−") : entry.text();
    }

    List<Strip> strips() {
        int step = lineCount <= TALLEST_WHOLE ? TALLEST_WHOLE : SLICE;
        List<Strip> strips = new ArrayList<>();
        for (int from = 0; from < lineCount; from += step) {
            strips.add(slice(from, Math.min(from + step, lineCount)));
        }
        return strips;
    }

    private static Cell cell(Table.Entry entry, Grid.Slot slot, Style style) {
        return new Cell(
                slot, styleOf(entry.mark(), style).wrap(textOf(entry, slot.numeric()), slot.width()), entry.mark());
    }

    private Strip slice(int from, int to) {
        double padding = header ? PADDING + 1.5 : PADDING;
        double above = from == 0 ? padding : 0;
        double height = above + (to - from) * style.leading() + (to == lineCount ? padding : 0);
        return new Strip(height, (canvas, top) -> {
            for (Cell cell : cells) {
                // Headers sit on the rule beneath them.
                int first = header ? lineCount - cell.lines().size() : 0;
                for (int i = Math.max(from, first);
                        i < Math.min(to, first + cell.lines().size());
                        i++) {
                    paint(canvas, cell, i - first, top + above + (i - from) * style.leading() + style.baseline());
                }
            }
        });
    }

    /** The sign hangs outside the column, so that the digits of marked and unmarked figures line up. */
    private void paint(Canvas canvas, Cell cell, int index, double baseline) {
        Line line = cell.lines().get(index);
        Grid.Slot slot = cell.slot();
        double left = slot.numeric() ? slot.left() + slot.width() - line.width() : slot.left();
        double right = left + line.width();
        canvas.text(line, left, baseline);
        if (cell.mark() == Mark.EXCLUDED) {
            canvas.rule(left, right, baseline - style.size() * 0.33, 0.45, Ink.TEXT);
        }
        if (cell.mark() != Mark.NONE && index == cell.lines().size() - 1) {
            Line sign =
                    new Line(Glyphs.superscript(cell.mark().sign(), style.bold().in(Ink.ACCENT)));
            canvas.text(sign, right + 0.5, baseline);
        }
    }
}
