package interlab.documents.pdf;

import interlab.documents.BarChart;
import interlab.documents.Mark;
import java.util.List;

/** The label under each bar: upright if there is room, else turned, else replaced by a note on the order. */
final class BarLabels {
    static final double THINNEST_LABELED = 5.8;

    private static final double LONGEST_TURNED = 46;

    private final List<String> labels;
    private final Style style;
    private final double widest;
    private final boolean upright;
    private final boolean shown;

    BarLabels(List<BarChart.Group> groups, double barWidth) {
        labels = BarFigure.bars(groups).map(BarChart.Bar::label).distinct().toList();
        style = Style.SMALL.sized(Math.min(6.5, Math.max(barWidth, THINNEST_LABELED) - 0.2));
        widest = Line.widest(labels.stream().map(style::line).toList());
        upright = widest + 1 <= barWidth;
        shown = upright || (barWidth >= THINNEST_LABELED && staysDistinctWhenCut());
    }

    double height() {
        if (!shown) {
            return 2;
        }
        return upright ? 10 : Math.min(widest, LONGEST_TURNED) + 5;
    }

    void paint(Canvas canvas, BarChart.Bar bar, double center, double top) {
        Line label = (bar.mark() == Mark.FLAGGED ? style.boldFigures().in(Ink.TEXT) : style).line(bar.label());
        if (upright) {
            canvas.centered(label, center, top + 8);
        } else if (shown) {
            Line cut = label.cut(LONGEST_TURNED);
            canvas.turned(cut, center + style.size() * 0.35, top + 3 + cut.width(), 90);
        }
    }

    String note() {
        return shown ? "" : "Order of the bars in each group: " + String.join("; ", labels) + ".";
    }

    /** Long names that differ only at their ends would all read the same. */
    private boolean staysDistinctWhenCut() {
        return labels.size()
                == labels.stream()
                        .map(label -> style.line(label).cut(LONGEST_TURNED))
                        .distinct()
                        .count();
    }
}
