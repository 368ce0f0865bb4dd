package interlab.documents.pdf;

import interlab.documents.LabelStock;
import java.awt.geom.Rectangle2D;

/** Where the labels lie on a sheet. They are centered on the paper, and the rows touch. */
record LabelGrid(double paperWidth, double paperHeight, int rows, double width, double height, double pitch) {
    private static final int COLUMNS = 3;
    private static final double INCH = 72;
    private static final double MM = INCH / 25.4;

    /** The measures of Avery 5160 and L7160, which other makers follow. */
    static LabelGrid of(LabelStock stock) {
        return switch (stock) {
            case LETTER -> new LabelGrid(8.5 * INCH, 11 * INCH, 10, 2.625 * INCH, INCH, 2.75 * INCH);
            case A4 -> new LabelGrid(210 * MM, 297 * MM, 7, 63.5 * MM, 38.1 * MM, 66.04 * MM);
        };
    }

    int perSheet() {
        return rows * COLUMNS;
    }

    /** Positions count from 0, row by row. */
    Rectangle2D place(int position) {
        int row = position / COLUMNS;
        double left = (paperWidth - (COLUMNS - 1) * pitch - width) / 2;
        double top = (paperHeight - rows * height) / 2;
        return new Rectangle2D.Double(left + (position % COLUMNS) * pitch, top + row * height, width, height);
    }
}
