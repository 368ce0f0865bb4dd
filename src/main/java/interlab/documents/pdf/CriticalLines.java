package interlab.documents.pdf;

import interlab.documents.BarChart;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The dashed line of a bar panel, which steps where one bar's critical value differs from the next. */
final class CriticalLines {
    private static final Style VALUE = Style.AXIS.sized(7);

    private final List<PlacedBar> limited;
    private final List<Integer> sides;

    CriticalLines(List<PlacedBar> bars, boolean twoSided) {
        limited = bars.stream()
                .filter(placed -> BarFigure.isDrawable(placed.bar().limit()))
                .toList();
        sides = twoSided ? List.of(1, -1) : List.of(1);
    }

    static String describe(List<BarChart.Bar> bars, boolean twoSided) {
        List<String> limits = bars.stream()
                .map(BarChart.Bar::limit)
                .filter(BarFigure::isDrawable)
                .sorted()
                .map(limit -> (twoSided ? "±" : "") + format(limit))
                .distinct()
                .toList();
        if (limits.isEmpty()) {
            return "";
        }
        String lead = twoSided ? "Dashed lines: " : "Dashed line: ";
        return limits.size() == 1
                ? lead + "critical value " + limits.get(0)
                : lead + "critical values from " + limits.get(0) + " to " + limits.get(limits.size() - 1);
    }

    void paint(Canvas canvas, PlotArea area) {
        if (limited.isEmpty()) {
            return;
        }
        canvas.shapes(graphics -> {
            graphics.setPaint(Ink.TEXT.color());
            graphics.setStroke(PlotArea.dashed(0.7f, 3, 2));
            sides.forEach(side -> graphics.draw(path(area, side)));
        });
        sides.forEach(side -> paintValues(canvas, area, side));
    }

    /** Runs on over the gaps between groups and over missing bars, and steps halfway between two bars. */
    private Path2D path(PlotArea area, int side) {
        Path2D path = new Path2D.Double();
        PlacedBar previous = limited.get(0);
        path.moveTo(area.x(0), area.y(side * limit(previous)));
        for (PlacedBar next : limited) {
            if (limit(next) != limit(previous)) {
                double x = area.x((previous.center() + next.center()) / 2);
                path.lineTo(x, area.y(side * limit(previous)));
                path.lineTo(x, area.y(side * limit(next)));
            }
            previous = next;
        }
        path.lineTo(area.bounds().getMaxX(), area.y(side * limit(previous)));
        return path;
    }

    /** The value at the line's end comes first, then the others as far as they have room. */
    private void paintValues(Canvas canvas, PlotArea area, int side) {
        List<Double> taken = new ArrayList<>();
        for (int i = limited.size() - 1; i >= 0; i--) {
            double value = side * limit(limited.get(i));
            double y = area.y(value);
            if (taken.stream().allMatch(other -> Math.abs(other - y) >= VALUE.size())) {
                taken.add(y);
                canvas.text(VALUE.line(format(value)), area.bounds().getMaxX() + 3, y + 2.5);
            }
        }
    }

    private static double limit(PlacedBar placed) {
        return Objects.requireNonNull(placed.bar().limit());
    }

    private static String format(double limit) {
        return String.format(Locale.ROOT, "%.2f", limit).replace('-', '−');
    }
}
