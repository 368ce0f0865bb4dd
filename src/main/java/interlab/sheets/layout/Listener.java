package interlab.sheets.layout;

import interlab.sheets.grid.Cell;

/** Hears what a walk through a table finds besides results. */
public interface Listener {
    void problem(Cell cell, String message);

    /** A row with figures in it was taken for a summary or a note. */
    void skipped(Cell cell);
}
