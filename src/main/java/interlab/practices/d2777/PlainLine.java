package interlab.practices.d2777;

import interlab.documents.ScatterChart.Point;
import interlab.documents.ScatterChart.Series;
import java.util.List;

/** A straight line in a chart. */
final class PlainLine {
    private PlainLine() {}

    /** Stops at zero unless the chart's points go below it, so that a line alone never adds a negative axis. */
    static Series among(List<Point> points, String name, Point from, Point to) {
        Point start = from;
        Point end = to;
        if (points.stream().allMatch(point -> point.x() >= 0 && point.y() >= 0)) {
            start = shortened(from, to);
            end = shortened(to, from);
        }
        return new Series(name, true, false, List.of(start, end));
    }

    private static Point shortened(Point end, Point other) {
        double share = Math.max(below(end.x(), other.x()), below(end.y(), other.y()));
        return new Point(
                Math.max(0, end.x() + share * (other.x() - end.x())),
                Math.max(0, end.y() + share * (other.y() - end.y())),
                "");
    }

    /** The share of the way from one end to the other that lies below zero. */
    private static double below(double end, double other) {
        return end < 0 && other > end ? end / (end - other) : 0;
    }
}
