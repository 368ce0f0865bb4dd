package interlab.documents;

import java.util.List;

public record ScatterChart(Text caption, String xAxis, String yAxis, List<Series> series) implements Block {
    /** A fitted line or a guide is joined and has no markers. */
    public record Series(String name, boolean joined, boolean markers, List<Point> points) {
        public Series(String name, boolean joined, List<Point> points) {
            this(name, joined, true, points);
        }
    }

    public record Point(double x, double y, String label) {}
}
