package interlab.documents;

import java.util.List;

public record ScatterChart(Text caption, String xAxis, String yAxis, List<Series> series) implements Block {
    public record Series(String name, boolean joined, List<Point> points) {}

    public record Point(double x, double y, String label) {}
}
