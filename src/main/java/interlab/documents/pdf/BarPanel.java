package interlab.documents.pdf;

import interlab.documents.BarChart;
import interlab.documents.BarChart.Group;
import interlab.documents.Mark;
import java.awt.BasicStroke;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** One row of groups of a bar chart. Each bar has a slot, and an empty slot parts two groups. */
final class BarPanel {
    private static final double RIGHT_MARGIN = 26;
    private static final double HEADROOM = 5;
    private static final double WIDEST_BAR = 18;
    private static final int MOST_LABEL_LINES = 3;

    private record GroupLabel(List<Line> lines, double from, double to) {}

    private final BarChart chart;
    private final Scale scale;
    private final int slots;
    private final BarLabels labels;
    private final List<PlacedBar> bars = new ArrayList<>();
    private final List<GroupLabel> groupLabels = new ArrayList<>();

    BarPanel(BarChart chart, List<Group> groups, Scale scale, int slots, BarLabels labels) {
        this.chart = chart;
        this.scale = scale;
        this.slots = slots;
        this.labels = labels;
        double position = 0.5;
        for (Group group : groups) {
            int count = group.bars().size();
            List<Line> lines = wrap(group.label(), (count + 1) * plotWidth(scale) / slots - 3);
            groupLabels.add(new GroupLabel(lines, position, position + count));
            for (int i = 0; i < count; i++) {
                bars.add(new PlacedBar(group.bars().get(i), position + i + 0.5));
            }
            position += count + 1;
        }
    }

    static double plotWidth(Scale scale) {
        return Pages.WIDTH - PlotArea.margin(scale) - RIGHT_MARGIN;
    }

    static int slots(List<Group> groups) {
        return groups.stream().mapToInt(group -> group.bars().size() + 1).sum();
    }

    Strip strip(double plotHeight) {
        int lines = groupLabels.stream()
                .mapToInt(label -> label.lines().size())
                .max()
                .orElse(0);
        double height = HEADROOM + plotHeight + labels.height() + (lines + 1) * Style.AXIS.leading() + 6;
        return new Strip(height, (canvas, top) -> {
            BigDecimal end = BigDecimal.valueOf(slots);
            PlotArea area = new PlotArea(
                    new Rectangle2D.Double(
                            Pages.LEFT + PlotArea.margin(scale), top + HEADROOM, plotWidth(scale), plotHeight),
                    new Scale(BigDecimal.ZERO, end, end),
                    scale);
            area.paint(canvas, plot(area), chart.valueAxis());
            canvas.rule(area.x(0), area.x(slots), area.y(0), 0.5, Ink.MUTED);
            new CriticalLines(bars, chart.twoSided()).paint(canvas, area);
            bars.forEach(bar -> paintSign(canvas, area, bar));
            paintLabels(canvas, area);
            area.titleBelow(canvas, chart.groupAxis(), top + height - 2);
        });
    }

    private XYPlot plot(PlotArea area) {
        double half = Math.min(0.39, WIDEST_BAR / 2 / (area.x(1) - area.x(0)));
        XYIntervalSeriesCollection dataset = new XYIntervalSeriesCollection();
        XYBarRenderer renderer = new XYBarRenderer();
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setDrawBarOutline(true);
        for (Mark mark : Mark.values()) {
            XYIntervalSeries series = new XYIntervalSeries(mark);
            for (PlacedBar placed : bars) {
                Double value = placed.bar().value();
                if (placed.bar().mark() == mark && value != null && Double.isFinite(value)) {
                    series.add(placed.center(), placed.center() - half, placed.center() + half, value, value, value);
                }
            }
            int index = dataset.getSeriesCount();
            dataset.addSeries(series);
            renderer.setSeriesPaint(index, fill(mark).color());
            renderer.setSeriesOutlinePaint(index, (mark == Mark.NONE ? Ink.BAR : Ink.ACCENT).color());
            renderer.setSeriesOutlineStroke(index, new BasicStroke(mark == Mark.NONE ? 0.1f : 0.6f));
        }
        XYPlot plot = area.newPlot();
        plot.setDomainGridlinesVisible(false);
        plot.setDataset(dataset);
        plot.setRenderer(renderer);
        return plot;
    }

    private static Ink fill(Mark mark) {
        return switch (mark) {
            case FLAGGED -> Ink.ACCENT;
            case EXCLUDED -> Ink.PAPER;
            case NONE, NEAR, CORRECTED -> Ink.BAR;
        };
    }

    private static void paintSign(Canvas canvas, PlotArea area, PlacedBar placed) {
        Double value = placed.bar().value();
        Mark mark = placed.bar().mark();
        if (value != null && Double.isFinite(value)) {
            // An asterisk floats above its baseline.
            double drop = mark == Mark.FLAGGED ? 1.5 : 0;
            double baseline = area.y(placed.signLevel(value)) + (value < 0 ? 7.5 : -2 + drop);
            canvas.centered(Style.AXIS.bold().line(mark.sign()), area.x(placed.center()), baseline);
        }
    }

    private void paintLabels(Canvas canvas, PlotArea area) {
        double bottom = area.bounds().getMaxY();
        bars.forEach(placed -> labels.paint(canvas, placed.bar(), area.x(placed.center()), bottom));
        double top = bottom + labels.height() + 1;
        for (GroupLabel label : groupLabels) {
            canvas.rule(area.x(label.from()), area.x(label.to()), top, 0.5, Ink.RULE);
            double baseline = top + 1.5 + Style.AXIS.baseline();
            for (Line line : label.lines()) {
                canvas.centered(line, area.x((label.from() + label.to()) / 2), baseline);
                baseline += Style.AXIS.leading();
            }
        }
    }

    private static List<Line> wrap(String label, double width) {
        List<Line> lines = new ArrayList<>(Style.AXIS.wrap(label, width));
        if (lines.size() > MOST_LABEL_LINES) {
            int last = MOST_LABEL_LINES - 1;
            lines.set(last, lines.get(last).then(Style.AXIS.line("…")).cut(width));
        }
        return lines.subList(0, Math.min(lines.size(), MOST_LABEL_LINES));
    }
}
