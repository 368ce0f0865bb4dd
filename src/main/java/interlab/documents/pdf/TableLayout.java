package interlab.documents.pdf;

import interlab.documents.Mark;
import interlab.documents.Table;
import interlab.documents.Text;
import java.util.ArrayList;
import java.util.List;

/** A table with its caption, legend and notes. Rows are set one at a time, so a long table costs no memory. */
final class TableLayout {
    private static final double SPACE = 15;
    /** A table no higher than this moves to the next page rather than be split. */
    private static final double SMALL = 270;

    private static final int FEWEST_ROWS_ON_A_PAGE = 3;

    private final Table table;
    private final Grid grid;
    private final Flow flow;

    private TableLayout(Table table, Grid grid, Flow flow) {
        this.table = table;
        this.grid = grid;
        this.flow = flow;
    }

    static void add(Table table, Caption caption, Flow flow) {
        List<Grid> grids = Grid.of(table);

        for (int part = 1; part <= grids.size(); part++) {
            flow.space(SPACE);
            TableLayout layout = new TableLayout(table, grids.get(part - 1), flow);
            layout.addPart(caption.part(part, grids.size()));
            List<Text> notes = new ArrayList<>(List.of(layout.legend()));
            if (part == grids.size()) {
                notes.addAll(table.notes());
            }
            Notes.add(notes, flow);
            flow.space(SPACE);
        }
    }

    private void addPart(Caption caption) {
        flow.keep(head(caption.strips()));
        flow.openPagesWith(head(caption.continued()));
        if (table.rows().isEmpty()) {
            Style style = grid.style().in(Ink.MUTED).leaded(18);
            flow.keep(Strip.text(style.line("No entries."), style, Pages.LEFT + 6));
        }
        addRows();
        flow.keep(Strip.rule(grid.width(), 0.8, Ink.ACCENT));
        flow.openPagesWith(List.of());
    }

    private List<Strip> head(List<Strip> caption) {
        List<Strip> strips = new ArrayList<>(caption);
        strips.add(Strip.rule(grid.width(), 0.8, Ink.ACCENT));
        strips.addAll(TableRow.header(table.columns(), grid).strips());
        strips.add(Strip.rule(grid.width(), 0.5, Ink.ACCENT));
        return strips;
    }

    private void addRows() {
        boolean small = isSmall();
        int count = table.rows().size();
        double held = 0;
        for (int index = 0; index < count; index++) {
            boolean nearEnd = index < FEWEST_ROWS_ON_A_PAGE || index > count - FEWEST_ROWS_ON_A_PAGE;
            boolean first = true;
            for (Strip slice : row(index)) {
                boolean together = small || (nearEnd && first && held + slice.height() < SMALL / 2);
                if (!together && held > 0) {
                    flow.release();
                    held = 0;
                }
                flow.keep(first && index > 0 ? slice.over(divider(index)) : slice);
                held += slice.height();
                first = false;
            }
        }
    }

    private boolean isSmall() {
        double height = 0;
        for (int index = 0; index < table.rows().size() && height <= SMALL; index++) {
            height += Strip.heightOf(row(index));
        }
        return height <= SMALL;
    }

    private List<Strip> row(int index) {
        return TableRow.of(table.filled(table.rows().get(index)), grid).strips();
    }

    private Strip.Painter divider(int above) {
        return (table.footStartsAt(above)
                        ? Strip.rule(grid.width(), 0.5, Ink.ACCENT)
                        : Strip.rule(grid.width(), 0.3, Ink.RULE))
                .painter();
    }

    /** Only the marks in this part of the table. */
    private Text legend() {
        return Text.plain(Mark.legend(table.rows().stream()
                .map(table::filled)
                .flatMap(row ->
                        grid.slots().stream().map(slot -> row.get(slot.column()).mark()))));
    }
}
