package interlab.documents.pdf;

import interlab.documents.ScatterChart;
import interlab.documents.ScatterChart.Point;
import interlab.documents.ScatterChart.Series;
import interlab.documents.Text;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A scatter chart with its legend. */
final class ScatterFigure {
    private static final double PLOT_HEIGHT = 196;
    private static final double HEADROOM = 5;
    private static final double SAMPLE_WIDTH = 25;

    private final ScatterChart chart;
    private final List<Series> series;

    private ScatterFigure(ScatterChart chart) {
        this.chart = chart;
        series = chart.series().stream()
                .map(ScatterFigure::drawable)
                .filter(each -> !each.points().isEmpty())
                .toList();
    }

    static void add(ScatterChart chart, Caption caption, Flow flow) {
        flow.space(15);
        flow.keep(caption.strips());
        new ScatterFigure(chart).addTo(flow);
        flow.space(15);
    }

    private static Series drawable(Series series) {
        List<Point> points = series.points().stream()
                .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
        return new Series(series.name(), series.joined(), series.markers(), points);
    }

    private void addTo(Flow flow) {
        if (series.isEmpty()) {
            Notes.add(List.of(Text.plain("No values to plot.")), flow);
            return;
        }
        Scale across = scale(Point::x, Point::errorX);
        Scale up = scale(Point::y, Point::errorY);
        double left = Pages.LEFT + PlotArea.margin(up);
        double width = Pages.RIGHT - left - Math.max(26, across.labelWidth() / 2);
        flow.keep(new Strip(HEADROOM + PLOT_HEIGHT + 28, (canvas, top) -> {
            Rectangle2D bounds = new Rectangle2D.Double(left, top + HEADROOM, width, PLOT_HEIGHT);
            paint(canvas, new PlotArea(bounds, across, up));
        }));
        flow.keep(legend(left));
        flow.release();
    }

    /** Starts at zero unless that would crowd the points. A standard deviation never gets a negative axis. */
    private Scale scale(ToDoubleFunction<Point> coordinate, ToDoubleFunction<Point> error) {
        DoubleSummaryStatistics range = series.stream()
                .flatMap(each -> each.points().stream())
                .flatMapToDouble(point -> DoubleStream.of(-1, 1)
                        .map(side -> coordinate.applyAsDouble(point) + side * error.applyAsDouble(point)))
                .summaryStatistics();
        if (chart.logarithmic()) {
            return Scale.decades(range.getMin(), range.getMax());
        }
        double margin = (range.getMax() - range.getMin()) * 0.06;
        boolean fromZero = range.getMin() >= 0 && range.getMin() <= range.getMax() / 2;
        return Scale.covering(fromZero ? 0 : range.getMin() - margin, range.getMax() + margin);
    }

    private void paint(Canvas canvas, PlotArea area) {
        area.paint(canvas, plot(area), chart.yAxis());
        List<BigDecimal> ticks = area.across().ticks();
        int every = (int) Math.ceil((area.across().labelWidth() + 6)
                * (ticks.size() - 1)
                / area.bounds().getWidth());
        double bottom = area.bounds().getMaxY();
        for (int i = 0; i < ticks.size(); i += every) {
            canvas.centered(Scale.label(ticks.get(i)), area.x(ticks.get(i).doubleValue()), bottom + 11);
        }
        area.titleBelow(canvas, chart.xAxis(), bottom + 23);
        paintErrorBars(canvas, area);
        // Drawn here because the plot would clip a marker on its edge, and backward so that the first series is on top.
        for (int i = series.size() - 1; i >= 0; i--) {
            if (series.get(i).markers()) {
                look(i).paintMarkers(
                                canvas,
                                series.get(i).points().stream().map(area::place).toList());
            }
        }
        new PointLabels(area, series).paint(canvas);
    }

    private void paintErrorBars(Canvas canvas, PlotArea area) {
        for (Series each : series) {
            for (Point point : each.points()) {
                double x = area.x(point.x());
                double y = area.y(point.y());
                if (point.errorX() > 0) {
                    canvas.rule(
                            area.x(point.x() - point.errorX()), area.x(point.x() + point.errorX()), y, 0.6, Ink.MUTED);
                }
                if (point.errorY() > 0) {
                    double top = area.y(point.y() + point.errorY());
                    canvas.box(x - 0.3, top, 0.6, 2 * (y - top), Ink.MUTED);
                }
            }
        }
    }

    /** Plain lines are counted apart from the series with markers, so that the first of each looks plainest. */
    private SeriesLook look(int index) {
        boolean markers = series.get(index).markers();
        return SeriesLook.of((int) series.subList(0, index).stream()
                .filter(earlier -> earlier.markers() == markers)
                .count());
    }

    private XYPlot plot(PlotArea area) {
        XYSeriesCollection dataset = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        for (int i = 0; i < series.size(); i++) {
            XYSeries values = new XYSeries(i, false);
            series.get(i)
                    .points()
                    .forEach(point -> values.add(
                            area.across().linear(point.x()), area.up().linear(point.y())));
            dataset.addSeries(values);

            renderer.setSeriesLinesVisible(i, series.get(i).joined());
            renderer.setSeriesStroke(i, look(i).line());
            renderer.setSeriesPaint(i, Ink.ACCENT.color());
        }
        XYPlot plot = area.newPlot();
        plot.setDataset(dataset);
        plot.setRenderer(renderer);
        return plot;
    }

    private List<Strip> legend(double left) {
        List<Strip> rows = new ArrayList<>();
        double x = Pages.RIGHT;
        for (int i = 0; i < series.size(); i++) {
            Line name = Style.AXIS.line(series.get(i).name()).cut(Pages.RIGHT - left - SAMPLE_WIDTH);
            if (name.isEmpty()) {
                continue;
            }
            if (x + SAMPLE_WIDTH + name.width() > Pages.RIGHT) {
                rows.add(Strip.blank(12));
                x = left;
            }
            int last = rows.size() - 1;
            rows.set(last, rows.get(last).over(legendEntry(i, name, x)));
            x += SAMPLE_WIDTH + name.width() + 16;
        }
        return rows;
    }

    private Strip.Painter legendEntry(int index, Line name, double x) {
        return (canvas, top) -> {
            look(index).paintSample(canvas, x + 10, top + 6, series.get(index));
            canvas.text(name, x + SAMPLE_WIDTH, top + 8.6);
        };
    }
}
