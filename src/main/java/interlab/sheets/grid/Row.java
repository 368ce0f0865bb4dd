package interlab.sheets.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A row that holds something: a view of a stretch of its grid's cells. */
public final class Row {
    private final Grid grid;
    private final int from;
    private final int to;

    Row(Grid grid, int from, int to) {
        this.grid = grid;
        this.from = from;
        this.to = to;
    }

    public int number() {
        return grid.rowOf(from);
    }

    /** The cell in a column, empty if nothing stands there. */
    public Cell cell(int column) {
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int found = grid.columnOf(middle);
            if (found == column) {
                return grid.cell(middle);
            } else if (found < column) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return new Cell(grid.name(), number(), column, "", false);
    }

    public boolean has(int column) {
        return !cell(column).isEmpty();
    }

    public boolean anyText(Predicate<String> test) {
        for (int i = from; i < to; i++) {
            if (test.test(grid.text(i))) {
                return true;
            }
        }
        return false;
    }

    public Cell first() {
        return grid.cell(from);
    }

    public Cell last() {
        return grid.cell(to - 1);
    }

    /** The cells that hold something, from the left. */
    public List<Cell> cells() {
        List<Cell> cells = new ArrayList<>(to - from);
        for (int i = from; i < to; i++) {
            cells.add(grid.cell(i));
        }
        return cells;
    }
}
