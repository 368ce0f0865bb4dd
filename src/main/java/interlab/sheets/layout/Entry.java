package interlab.sheets.layout;

import interlab.sheets.grid.Cell;

/**
 * One result's cell, with the cells that say whose it is. Those are empty where the table is silent.
 *
 * @param replicate as given, or else counted in the order of the results
 * @param replicateCell where the replicate is given; the result's own cell if it was counted
 */
public record Entry(
        Cell value,
        Cell laboratory,
        Cell sample,
        Cell property,
        Cell unit,
        int replicate,
        Cell replicateCell,
        String asTyped) {

    /** Whether Interlab wrote it, so that its names are spelled exactly. */
    public boolean isExported() {
        return !asTyped.isEmpty();
    }
}
