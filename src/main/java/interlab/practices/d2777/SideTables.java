package interlab.practices.d2777;

import interlab.documents.Mark;
import interlab.documents.Origin;
import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import interlab.practices.NaturalOrder;
import interlab.practices.PropertyData;
import interlab.practices.Rounding;
import interlab.practices.Sample.Kind;
import interlab.practices.Wording;
import interlab.statistics.d2777.Overall;
import interlab.statistics.d2777.Percent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What was reported beside the pairs: backgrounds (9.4.2) and quality control (7.5.2). */
record SideTables(PropertyData property, List<Matrix> matrices, Places places) {
    Optional<Table> backgrounds() {
        List<List<Entry>> rows = new ArrayList<>();
        for (Matrix matrix : matrices) {
            Overall reported = matrix.reportedBackground();
            if (matrix.background() != null || !matrix.kept(Kind.BACKGROUND).isEmpty()) {
                rows.add(Table.row(
                        matrix.name().isEmpty() ? "All samples" : matrix.name(),
                        reported.usable() == 0 && matrix.background() != null
                                ? "given"
                                : String.valueOf(reported.usable()),
                        places.sd().show(matrix.background()),
                        places.sd().show(reported.sd())));
            }
        }
        return table(
                "Background",
                List.of("Matrix", "Usable", "Mean", "Standard deviation"),
                rows,
                "The background is what a matrix holds before anything is added.");
    }

    Optional<Table> qualityControl() {
        List<List<Entry>> rows = new ArrayList<>();
        for (Matrix matrix : matrices) {
            for (Level level : controls(matrix)) {
                List<Entry> row = new ArrayList<>(Table.row(
                        matrix.locate(level.name()),
                        Places.asGiven(level.results().trueValue()),
                        String.valueOf(level.overall().usable()),
                        places.mean().show(level.overall().mean()),
                        places.sd().show(level.overall().sd()),
                        Places.PERCENT.show(level.recovery())));
                row.add(extreme(level, Comparator.naturalOrder()));
                row.add(extreme(level, Comparator.reverseOrder()));
                rows.add(row);
            }
        }
        return table(
                "Quality control",
                List.of(
                        "Sample",
                        "True value",
                        "Usable",
                        "Mean",
                        "Standard deviation",
                        "Recovery, %",
                        "Lowest, %",
                        "Highest, %"),
                rows,
                "Recovery is net of the background of the sample’s matrix and needs a true value other than zero."
                        + " Lowest and highest are single laboratories’ recoveries. These samples are no part of the"
                        + " statement.");
    }

    static List<Level> controls(Matrix matrix) {
        BigDecimal background = Objects.requireNonNullElse(matrix.background(), BigDecimal.ZERO);
        return matrix.kept(Kind.QUALITY_CONTROL).stream()
                .map(results -> new Level(results, results.own(), background))
                .toList();
    }

    private static Entry extreme(Level level, Comparator<BigDecimal> order) {
        return level.results().usable().entrySet().stream()
                .min(Map.Entry.<String, BigDecimal>comparingByValue(order)
                        .thenComparing(Map.Entry.comparingByKey(NaturalOrder.INSTANCE)))
                .map(result -> new Entry(
                        Places.PERCENT.show(Percent.recovery(
                                result.getValue(),
                                level.background(),
                                level.results().trueValue())),
                        Mark.NONE,
                        new Origin(result.getKey(), level.name())))
                .orElse(Entry.of(Rounding.MISSING));
    }

    private Optional<Table> table(String subject, List<String> headers, List<List<Entry>> rows, String note) {
        List<Column> columns = Stream.concat(
                        Stream.of(Column.words(headers.get(0))),
                        headers.stream().skip(1).map(Column::figures))
                .toList();
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Table(
                        Wording.caption(property, Text.plain(subject)), columns, rows, List.of(Text.plain(note))));
    }
}
