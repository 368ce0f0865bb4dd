package interlab.documents.pdf;

import interlab.documents.BarChart;
import interlab.documents.BarChart.Bar;
import interlab.documents.BarChart.Group;
import interlab.documents.Mark;
import interlab.documents.Text;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A bar chart, spread over as many panels as its bars need to stay legible. All panels share one scale. */
final class BarFigure {
    /** Bars in a small group can be told by counting, so they may be too thin for a label. */
    private static final int COUNTABLE = 12;

    private static final double THINNEST_BAR = 3.2;
    private static final double WIDEST_GROUP_LABEL = 44;

    private BarFigure() {}

    static void add(BarChart chart, Caption caption, Flow flow) {
        flow.space(15);
        flow.keep(caption.strips());
        if (bars(chart.groups()).noneMatch(bar -> isDrawable(bar.value()))) {
            Notes.add(List.of(Text.plain("No values to plot.")), flow);
        } else {
            addPanels(chart, caption, flow);
        }
        flow.space(15);
    }

    static boolean isDrawable(@Nullable Double value) {
        return value != null && Double.isFinite(value);
    }

    static Stream<Bar> bars(List<Group> groups) {
        return groups.stream().flatMap(group -> group.bars().stream());
    }

    private static void addPanels(BarChart chart, Caption caption, Flow flow) {
        Scale scale = scale(chart);
        double width = BarPanel.plotWidth(scale);
        List<List<Group>> panels = split(chart.groups(), width);
        int slots = panels.stream().mapToInt(BarPanel::slots).max().orElseThrow();
        BarLabels labels = new BarLabels(chart.groups(), width / slots);
        for (int i = 0; i < panels.size(); i++) {
            if (i > 0) {
                flow.release();
                flow.openPagesWith(caption.continued());
                flow.space(6);
            }
            flow.keep(new BarPanel(chart, panels.get(i), scale, slots, labels).strip(panels.size() == 1 ? 190 : 112));
        }
        flow.openPagesWith(List.of());
        Notes.add(List.of(Text.plain(key(chart)), Text.plain(labels.note())), flow);
    }

    private static Scale scale(BarChart chart) {
        DoubleSummaryStatistics range = bars(chart.groups())
                .flatMap(bar -> Stream.of(bar.value(), bar.limit()))
                .filter(BarFigure::isDrawable)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        // The headroom is for the sign at the tip of a marked bar.
        double high = Math.max(0, range.getMax()) * 1.12;
        double low = Math.min(0, range.getMin()) * 1.12;
        double reach = Math.max(high, -low);
        return chart.twoSided() ? Scale.covering(-reach, reach) : Scale.covering(low, high);
    }

    private static List<List<Group>> split(List<Group> groups, double width) {
        int largest =
                groups.stream().mapToInt(group -> group.bars().size()).max().orElseThrow();
        double label = Line.widest(
                groups.stream().map(group -> Style.AXIS.line(group.label())).toList());
        double thinnest = Math.max(
                largest <= COUNTABLE ? THINNEST_BAR : BarLabels.THINNEST_LABELED,
                (Math.min(label, WIDEST_GROUP_LABEL) + 4) / (largest + 1));
        int capacity = (int) (width / thinnest);
        if (largest >= capacity) {
            return groups.stream()
                    .flatMap(group -> evenly(group.bars(), capacity - 1).stream()
                            .map(bars -> List.of(new Group(group.label(), bars))))
                    .toList();
        }
        return evenly(groups, capacity / (largest + 1));
    }

    private static <T> List<List<T>> evenly(List<T> items, int most) {
        int parts = (items.size() + most - 1) / most;
        return IntStream.range(0, parts)
                .mapToObj(i -> items.subList(
                        (i * items.size() + parts - 1) / parts, ((i + 1) * items.size() + parts - 1) / parts))
                .toList();
    }

    private static String key(BarChart chart) {
        return Stream.of(
                        CriticalLines.describe(bars(chart.groups()).toList(), chart.twoSided()),
                        Mark.legend(bars(chart.groups())
                                .filter(bar -> isDrawable(bar.value()))
                                .map(Bar::mark)))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }
}
