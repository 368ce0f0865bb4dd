package interlab.documents.pdf;

import interlab.documents.ScatterChart.Series;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.util.ShapeUtils;

/** The marker and line of a series. They differ in shape, fill and dash, never in color. */
record SeriesLook(Shape marker, Ink fill, BasicStroke line) {
    static final double RADIUS = 3.6;
    private static final BasicStroke OUTLINE = new BasicStroke(0.8f);

    static SeriesLook of(int series) {
        Shape marker = switch (series % 5) {
            case 0 -> new Ellipse2D.Double(-2.5, -2.5, 5, 5);
            case 1 -> new Rectangle2D.Double(-2.4, -2.4, 4.8, 4.8);
            case 2 -> ShapeUtils.createUpTriangle(2.7f);
            case 3 -> ShapeUtils.createDiamond(3.2f);
            default -> ShapeUtils.createDownTriangle(2.7f);
        };
        BasicStroke line = switch (series % 3) {
            case 0 -> OUTLINE;
            case 1 -> PlotArea.dashed(0.8f, 4, 2);
            default -> PlotArea.dashed(0.8f, 1, 1.5f);
        };
        return new SeriesLook(marker, series % 2 == 0 ? Ink.ACCENT : Ink.PAPER, line);
    }

    void paintSample(Canvas canvas, double x, double y, Series series) {
        if (series.joined()) {
            canvas.shapes(graphics -> {
                graphics.setPaint(Ink.ACCENT.color());
                graphics.setStroke(line);
                graphics.draw(new Line2D.Double(x - 10, y, x + 10, y));
            });
        }
        if (series.markers()) {
            paintMarkers(canvas, List.of(new Point2D.Double(x, y)));
        }
    }

    void paintMarkers(Canvas canvas, List<Point2D> places) {
        canvas.shapes(graphics -> {
            graphics.setStroke(OUTLINE);
            for (Point2D place : places) {
                Shape placed = ShapeUtils.createTranslatedShape(marker, place.getX(), place.getY());
                graphics.setPaint(fill.color());
                graphics.fill(placed);
                graphics.setPaint(Ink.ACCENT.color());
                graphics.draw(placed);
            }
        });
    }
}
