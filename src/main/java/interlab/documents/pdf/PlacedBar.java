package interlab.documents.pdf;

import interlab.documents.BarChart;
import interlab.documents.Mark;

/** A bar with its place in a panel, counted in bar widths from the left. */
record PlacedBar(BarChart.Bar bar, double center) {
    /** A bar near its critical value has its sign beyond the dashed line, which would otherwise strike it out. */
    double signLevel(double value) {
        Double limit = bar.limit();
        return bar.mark() == Mark.NEAR && limit != null ? Math.copySign(limit, value) : value;
    }
}
