package interlab.documents.pdf;

import interlab.documents.ScatterChart.Point;
import java.awt.BasicStroke;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;

/**
 * The place of a plot on the page. JFreeChart draws the shapes and no text: ours has the embedded fonts and the sign
 * for a missing character, and needs no fonts on the machine.
 */
record PlotArea(Rectangle2D bounds, Scale across, Scale up) {
    /** Room on the left for the title and the labels of the vertical axis. */
    static double margin(Scale up) {
        return 20 + Math.min(up.labelWidth(), 120);
    }

    double x(double value) {
        return bounds.getMinX() + across.fraction(value) * bounds.getWidth();
    }

    double y(double value) {
        return bounds.getMaxY() - up.fraction(value) * bounds.getHeight();
    }

    Point2D place(Point point) {
        return new Point2D.Double(x(point.x()), y(point.y()));
    }

    XYPlot newPlot() {
        XYPlot plot = new XYPlot(null, across.axis(), up.axis(), null);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setDomainGridlinePaint(Ink.GRID.color());
        plot.setDomainGridlineStroke(new BasicStroke(0.4f));
        plot.setRangeGridlinePaint(Ink.GRID.color());
        plot.setRangeGridlineStroke(new BasicStroke(0.4f));
        return plot;
    }

    void paint(Canvas canvas, XYPlot plot, String verticalTitle) {
        canvas.shapes(graphics -> plot.draw(graphics, bounds.getBounds2D(), null, null, null));
        canvas.box(bounds.getMinX() - 0.25, bounds.getMinY(), 0.5, bounds.getHeight(), Ink.MUTED);
        canvas.rule(bounds.getMinX(), bounds.getMaxX(), bounds.getMaxY(), 0.5, Ink.MUTED);
        for (BigDecimal tick : up.ticks()) {
            canvas.flushRight(Scale.label(tick), bounds.getMinX() - 4, y(tick.doubleValue()) + 2.6);
        }
        Line title = Style.AXIS.in(Ink.MUTED).line(verticalTitle).cut(bounds.getHeight() + 12);
        if (title.glyphs().size() == 1) {
            // A lone symbol such as h is hard to read on its side.
            canvas.text(Style.CAPTION.line(verticalTitle), Pages.LEFT, bounds.getCenterY() + 3);
        } else {
            canvas.turned(title, Pages.LEFT + 7, bounds.getCenterY() + title.width() / 2, 90);
        }
    }

    void titleBelow(Canvas canvas, String title, double baseline) {
        canvas.centered(Style.AXIS.in(Ink.MUTED).line(title).cut(bounds.getWidth()), bounds.getCenterX(), baseline);
    }

    static BasicStroke dashed(float weight, float... pattern) {
        return new BasicStroke(weight, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 10, pattern, 0);
    }
}
