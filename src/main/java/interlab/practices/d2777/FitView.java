package interlab.practices.d2777;

import interlab.documents.Block;
import interlab.documents.ScatterChart;
import interlab.documents.ScatterChart.Point;
import interlab.documents.ScatterChart.Series;
import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import interlab.practices.PropertyData;
import interlab.practices.Rounding;
import interlab.practices.Wording;
import interlab.statistics.d2777.FittedLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fitted lines as a table and as charts. The points are never joined, which 12.1.4 rules out. */
record FitView(PropertyData property, Places places) {
    private static final Rounding DETERMINATION = new Rounding(4);
    private static final String FITTED = "Fitted line";

    /** Empty when no line can be fitted. */
    Optional<Table> table(List<Matrix> matrices) {
        boolean named = matrices.stream().anyMatch(matrix -> !matrix.name().isEmpty());
        List<List<Entry>> rows = new ArrayList<>();
        List<Text> notes = new ArrayList<>(List.of(Text.plain(
                "c is the true concentration: the true value plus any background. The lines are fitted by least squares"
                        + " and hold only within the range of c. The closer R² is to 1, the better the fit.")));
        boolean negative = false;
        for (Matrix matrix : matrices) {
            for (Fit fit : Fit.allOf(matrix)) {
                FittedLine line = fit.line();
                if (line != null) {
                    List<Entry> row = new ArrayList<>(named ? Table.row(matrix.name()) : List.of());
                    row.addAll(row(fit, line));
                    rows.add(row);
                    negative |= fit.quantity() != Fit.Quantity.MEAN
                            && fit.range().stream().anyMatch(c -> line.at(c).signum() < 0);
                }
            }
        }
        if (negative) {
            notes.add(Text.plain("A line for a deviation falls below zero at one end of its range. There, use the"
                    + " deviations that the study found."));
        }
        List<Column> columns = new ArrayList<>(named ? List.of(Column.words("Matrix")) : List.of());
        Stream.of("Figure", FITTED).map(Column::words).forEach(columns::add);
        Stream.of("Range of c", "Points", "R²", "Residual deviation")
                .map(Column::figures)
                .forEach(columns::add);
        Text caption = Wording.caption(property, Text.plain("Lines fitted against true concentration"));
        return rows.isEmpty() ? Optional.empty() : Optional.of(new Table(caption, columns, rows, notes));
    }

    private List<Entry> row(Fit fit, FittedLine line) {
        Rounding slope = new Rounding(0).showing(4, Stream.of(line.slope()));
        return Table.row(
                fit.quantity().label,
                slope.show(line.slope()) + " c " + (line.intercept().signum() < 0 ? "− " : "+ ")
                        + places.sd().show(line.intercept().abs()),
                fit.range().stream().map(places.mean()::show).collect(Collectors.joining(" to ")),
                String.valueOf(line.points()),
                DETERMINATION.show(line.determination()),
                places.sd().show(line.residualSd()));
    }

    List<Block> charts(Matrix matrix) {
        List<Fit> fits = Fit.allOf(matrix);
        return Stream.concat(
                        chart(matrix, "Mean", "Mean", fits.subList(0, 1)),
                        chart(matrix, "s_{T} and s_{o}", "Standard deviation", fits.subList(1, fits.size())))
                .toList();
    }

    private Stream<Block> chart(Matrix matrix, String subject, String axis, List<Fit> fits) {
        List<Series> series = new ArrayList<>();
        for (Fit fit : fits) {
            List<Point> points = new ArrayList<>();
            fit.points()
                    .forEach((name, at) ->
                            points.add(new Point(at.x().doubleValue(), at.y().doubleValue(), name)));
            if (!points.isEmpty()) {
                series.add(new Series(fit.quantity().label, false, points));
            }
            FittedLine line = fit.line();
            if (line != null) {
                List<Point> ends = fit.range().stream()
                        .map(c -> new Point(c.doubleValue(), line.at(c).doubleValue(), ""))
                        .toList();
                series.add(PlainLine.among(points, fit.quantity().label + ", fitted", ends.get(0), ends.get(1)));
            }
        }
        return series.isEmpty()
                ? Stream.empty()
                : Stream.of(new ScatterChart(
                        matrix.caption(property, Text.notation(subject + " against true concentration")),
                        Wording.withUnit("True concentration", property),
                        Wording.withUnit(axis, property),
                        series));
    }
}
