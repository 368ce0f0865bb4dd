package interlab.documents;

import java.util.List;

/** A logarithmic chart has both axes so, and takes only points above zero. */
public record ScatterChart(Text caption, String xAxis, String yAxis, List<Series> series, boolean logarithmic)
        implements Block {
    public ScatterChart(Text caption, String xAxis, String yAxis, List<Series> series) {
        this(caption, xAxis, yAxis, series, false);
    }

    /** A fitted line or a guide is joined and has no markers. */
    public record Series(String name, boolean joined, boolean markers, List<Point> points) {
        public Series(String name, boolean joined, List<Point> points) {
            this(name, joined, true, points);
        }
    }

    /** An error bar reaches this far to either side; 0 for none. */
    public record Point(double x, double y, String label, double errorX, double errorY) {
        public Point(double x, double y, String label) {
            this(x, y, label, 0, 0);
        }
    }
}
