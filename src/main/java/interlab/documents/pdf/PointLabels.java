package interlab.documents.pdf;

import interlab.documents.ScatterChart.Point;
import interlab.documents.ScatterChart.Series;
import java.awt.BasicStroke;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sets each point's label where it covers no marker and no other label, and if possible no line. */
final class PointLabels {
    private static final Style STYLE = Style.AXIS.sized(7);
    private static final double HEIGHT = 7.5;
    private static final double WIDEST = 170;
    private static final double BESIDE = SeriesLook.RADIUS + 1;
    private static final double[] DISTANCES = {BESIDE, 13, 22, 34};
    private static final int[][] DIRECTIONS = {{0, -1}, {1, 0}, {-1, 0}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};

    private record Spot(Rectangle2D box, Line2D pointer, boolean far) {}

    private final PlotArea area;
    private final List<Series> series;
    private final List<Rectangle2D> taken = new ArrayList<>();

    private final List<Line2D> lines = new ArrayList<>();

    PointLabels(PlotArea area, List<Series> series) {
        this.area = area;
        this.series = series;
        double radius = SeriesLook.RADIUS;
        for (Series each : series) {
            List<Point2D> places = each.points().stream().map(area::place).toList();
            if (each.markers()) {
                places.forEach(at -> taken.add(
                        new Rectangle2D.Double(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius)));
            }
            for (int i = 1; each.joined() && i < places.size(); i++) {
                lines.add(new Line2D.Double(places.get(i - 1), places.get(i)));
            }
            each.points().forEach(this::avoidErrorBars);
        }
    }

    private void avoidErrorBars(Point point) {
        double x = area.x(point.x());
        double y = area.y(point.y());
        if (point.errorX() > 0) {
            lines.add(new Line2D.Double(area.x(point.x() - point.errorX()), y, area.x(point.x() + point.errorX()), y));
        }
        if (point.errorY() > 0) {
            lines.add(new Line2D.Double(x, area.y(point.y() - point.errorY()), x, area.y(point.y() + point.errorY())));
        }
    }

    /** A label with no free spot near its point is left out, since it could only mislead. */
    void paint(Canvas canvas) {
        for (Point point : labeled()) {
            Line label = STYLE.line(point.label()).cut(WIDEST);
            List<Spot> free = spots(area.place(point), label.width() + 2).stream()
                    .filter(spot -> area.bounds().contains(spot.box()))
                    .filter(spot -> taken.stream().noneMatch(spot.box()::intersects))
                    .filter(spot -> !spot.far() || isClear(spot.pointer()))
                    .toList();
            free.stream()
                    .filter(spot -> lines.stream().noneMatch(spot.box()::intersectsLine))
                    .findFirst()
                    .or(() -> free.stream().findFirst())
                    .ifPresent(spot -> paint(canvas, label, spot));
        }
    }

    /** A pointer that ran through another marker would seem to start there. */
    private boolean isClear(Line2D pointer) {
        return taken.stream().noneMatch(box -> pointer.intersects(box) && !box.contains(pointer.getP1()));
    }

    /** Points straight above one another that share a label, such as a material's, get it once, at the top. */
    private List<Point> labeled() {
        Map<Point, Point> highest = new LinkedHashMap<>();
        series.stream()
                .flatMap(each -> each.points().stream())
                .filter(point -> !point.label().isBlank())
                .forEach(point -> highest.merge(
                        new Point(point.x(), 0, point.label()),
                        point,
                        (one, other) -> one.y() >= other.y() ? one : other));
        return List.copyOf(highest.values());
    }

    private void paint(Canvas canvas, Line label, Spot spot) {
        taken.add(spot.box());

        canvas.centered(label, spot.box().getCenterX(), spot.box().getMaxY() - 1.3);
        if (spot.far()) {
            lines.add(spot.pointer());
            canvas.shapes(graphics -> {
                graphics.setPaint(Ink.MUTED.color());
                graphics.setStroke(new BasicStroke(0.3f));
                graphics.draw(spot.pointer());
            });
        }
    }

    private static List<Spot> spots(Point2D at, double width) {
        List<Spot> spots = new ArrayList<>();
        for (double distance : DISTANCES) {
            for (int[] direction : DIRECTIONS) {
                double x = at.getX() + direction[0] * distance;
                double y = at.getY() + direction[1] * distance;
                Rectangle2D box = new Rectangle2D.Double(
                        x + (direction[0] - 1) * width / 2, y + (direction[1] - 1) * HEIGHT / 2, width, HEIGHT);
                Line2D pointer = new Line2D.Double(at.getX() + direction[0] * 3, at.getY() + direction[1] * 3, x, y);
                spots.add(new Spot(box, pointer, distance > BESIDE));
            }
        }
        return spots;
    }
}
