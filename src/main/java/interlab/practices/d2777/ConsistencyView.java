package interlab.practices.d2777;

import interlab.documents.Block;
import interlab.documents.Mark;
import interlab.documents.Origin;
import interlab.documents.Paragraph;
import interlab.documents.ScatterChart;
import interlab.documents.ScatterChart.Point;
import interlab.documents.ScatterChart.Series;
import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import interlab.practices.NaturalOrder;
import interlab.practices.PropertyData;
import interlab.practices.Rounding;
import interlab.practices.Wording;
import interlab.statistics.d2777.Grubbs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Where to look for outliers (10.3): Grubbs' test, the laboratories' ranks and the Youden plots. */
record ConsistencyView(PropertyData property, Matrix matrix) {
    static final Paragraph YOUDEN_KEY = Paragraph.note(
            "A Youden pair is two samples of nearly the same concentration, each analyzed once. In its plot each point"
                    + " is a laboratory. A point far along the diagonal is high or low on both samples, which suggests"
                    + " a systematic error; a point far from the diagonal has a random error in one of them.");

    /** Beyond this many, labels would bury the points, so only the outermost get one. */
    private static final int MOST_LABELS = 15;

    Table grubbs() {
        List<Column> columns = new ArrayList<>(List.of(Column.words("Sample")));
        Stream.of("Results", "Farthest laboratory", "Its result", "G", "Critical G", "Outliers")
                .map(Column::figures)
                .forEach(columns::add);
        return new Table(
                matrix.caption(property, Text.plain("Grubbs’ test")),
                columns,
                matrix.counted().stream().map(ConsistencyView::row).toList(),
                List.of(
                        Text.plain(
                                "G is the farthest result’s distance from the mean, in standard deviations, after any exclusions. The"
                                        + " test is two-sided at 5 %. It needs three results that are not all equal, and removes none.")));
    }

    private static List<Entry> row(Results results) {
        List<Entry> row = new ArrayList<>(
                Table.row(results.name(), String.valueOf(results.usable().size())));
        Grubbs grubbs = results.grubbs();
        if (grubbs == null) {
            row.addAll(Collections.nCopies(5, Entry.of(Rounding.MISSING)));
            return row;
        }
        String laboratory = grubbs.farthest().laboratory();
        row.addAll(Table.row(laboratory, Places.asGiven(results.usable().get(laboratory))));
        row.add(new Entry(
                Rounding.CONSISTENCY.show(grubbs.farthest().g()),
                grubbs.beyond().isEmpty() ? Mark.NONE : Mark.FLAGGED,
                new Origin(laboratory, results.name())));
        row.addAll(Table.row(
                Rounding.CONSISTENCY.show(grubbs.critical()),
                String.valueOf(grubbs.beyond().size())));
        return row;
    }

    Block throughout() {
        List<List<Entry>> rows = matrix.throughout().stream()
                .map(standing -> Table.row(
                        standing.laboratory(),
                        standing.high() ? "High" : "Low",
                        String.valueOf(standing.samples()),
                        new Rounding(1).show(standing.meanRank()),
                        Rounding.CONSISTENCY.show(Math.abs(standing.z())),
                        Rounding.CONSISTENCY.show(standing.critical())))
                .toList();
        if (rows.isEmpty()) {
            return Paragraph.of(matrix.locate("No laboratory") + " stands out as high or low throughout.");
        }
        List<Column> columns = new ArrayList<>(List.of(Column.words("Laboratory"), Column.words("Direction")));
        Stream.of("Samples", "Mean rank", "z", "Critical z")
                .map(Column::figures)
                .forEach(columns::add);
        return new Table(
                matrix.caption(property, Text.plain("Laboratories that are high or low throughout")),
                columns,
                rows,
                List.of(Text.plain("Rank 1 is the lowest result on a sample. Each of these laboratories is on one side"
                        + " of the median on every sample, and z shows its ranks to be more extreme than chance"
                        + " explains at 5 %.")));
    }

    List<Block> plots() {
        return matrix.completePairs().stream()
                .filter(pair -> pair.both().size() > 0)
                .map(this::plot)
                .toList();
    }

    private Block plot(Pair pair) {
        List<Point> all = pair.both().laboratories().stream()
                .map(both -> new Point(both.lower().doubleValue(), both.higher().doubleValue(), both.laboratory()))
                .sorted(Comparator.comparing(Point::label, NaturalOrder.INSTANCE))
                .toList();
        DoubleSummaryStatistics x = all.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = all.stream().mapToDouble(Point::y).summaryStatistics();
        // Youden's medians, which an outlier cannot drag along.
        double middleX = median(all.stream().mapToDouble(Point::x));
        double middleY = median(all.stream().mapToDouble(Point::y));
        Set<Point> labeled = all.stream()
                .sorted(Comparator.comparingDouble(at -> -Math.hypot(at.x() - middleX, at.y() - middleY)))
                .limit(all.size() > MOST_LABELS ? MOST_LABELS / 2 : MOST_LABELS)
                .collect(Collectors.toSet());
        List<Series> series = new ArrayList<>(List.of(new Series(
                "Laboratories",
                false,
                all.stream()
                        .map(at -> labeled.contains(at) ? at : new Point(at.x(), at.y(), ""))
                        .toList())));
        double shift = middleY - middleX;
        double from = Math.min(x.getMin(), y.getMin() - shift);
        double to = Math.max(x.getMax(), y.getMax() - shift);
        if (from < to) {
            series.add(PlainLine.among(
                    all,
                    "Diagonal: the same error on both samples",
                    new Point(from, from + shift, ""),
                    new Point(to, to + shift, "")));
        }
        return new ScatterChart(
                matrix.caption(property, Text.plain("Youden plot of pair " + pair.name())),
                Wording.withUnit("Sample " + pair.samples().get(0), property),
                Wording.withUnit("Sample " + pair.samples().get(1), property),
                series);
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
