package interlab.practices.d6300;

import interlab.documents.ScatterChart;
import interlab.documents.ScatterChart.Point;
import interlab.documents.ScatterChart.Series;
import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import interlab.practices.Precision;
import interlab.practices.RoundLevels;
import interlab.practices.Rounding;
import interlab.practices.Wording;
import interlab.statistics.Transformation;
import interlab.statistics.d6300.PrecisionLimit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** r and R as equations, at each material, and at round levels. */
record LimitTables(Evaluation study, List<Level> levels) {
    private static final int CURVE_POINTS = 60;

    private record Measure(
            String name, String symbol, @Nullable PrecisionLimit limit) {}

    private List<Measure> measures() {
        Estimates estimates = study.estimates();
        List<Measure> measures = new ArrayList<>();
        if (estimates.determinability() != null) {
            measures.add(new Measure("Determinability", "Determinability", estimates.determinability()));
        }
        measures.add(new Measure("Repeatability, r", "r", estimates.repeatability()));
        measures.add(new Measure("Reproducibility, R", "R", estimates.reproducibility()));
        return measures;
    }

    private boolean constant() {
        return study.scales().inUse().equals(List.of(Transformation.NONE));
    }

    Table equations() {
        List<Text> notes = new ArrayList<>();
        if (!levels.isEmpty()) {
            Rounding ends = new Rounding(study.data().decimals())
                    .showing(2, levels.stream().map(Level::mean));
            notes.add(Text.plain((constant() ? "" : "x is the average of the two results that are compared. ")
                    + ("The study covered levels from "
                                    + ends.show(levels.get(0).mean()) + " to "
                                    + ends.show(levels.get(levels.size() - 1).mean()) + " "
                                    + study.data().unit())
                            .strip()
                    + "."));
        }
        return new Table(
                study.caption("Precision"),
                List.of(
                        Column.words("Limit"),
                        Column.words(constant() ? "Value" : "Equation"),
                        Column.figures("Degrees of freedom")),
                measures().stream()
                        .map(measure -> measure.limit() == null
                                ? Table.row(measure.name(), Rounding.MISSING, Rounding.MISSING)
                                : Table.row(
                                        measure.name(),
                                        measure.limit().limit().formula("x"),
                                        Integer.toString(measure.limit().df())))
                        .toList(),
                notes);
    }

    List<String> inWords() {
        return measures().stream()
                .flatMap(measure -> Stream.ofNullable(measure.limit())
                        .map(limit -> measure.symbol() + " = " + limit.limit().formula("x")))
                .toList();
    }

    List<Precision> outcomes() {
        List<BigDecimal> means = levels.stream().map(Level::mean).toList();
        List<String> within = column(study.estimates().repeatability(), means);
        List<String> between = column(study.estimates().reproducibility(), means);
        Rounding places = Rounding.ofMeans(study.data().decimals());
        return IntStream.range(0, levels.size())
                .mapToObj(i -> new Precision(
                        levels.get(i).material(),
                        levels.get(i).cells().size(),
                        places.show(means.get(i)),
                        within.get(i),
                        between.get(i)))
                .toList();
    }

    Table byMaterial() {
        return new Table(
                study.caption("Limits at each material’s average"),
                Stream.concat(
                                Stream.of(Column.words("Material")),
                                Stream.of("Laboratories", "Average", "r", "R").map(Column::figures))
                        .toList(),
                outcomes().stream()
                        .map(each -> Table.row(
                                each.material(),
                                Integer.toString(each.laboratories()),
                                each.mean(),
                                each.repeatabilityLimit(),
                                each.reproducibilityLimit()))
                        .toList(),
                List.of());
    }

    /** Constant limits need none. */
    Optional<Table> typicalValues() {
        if (constant() || levels.isEmpty() || !study.refusal().isEmpty()) {
            return Optional.empty();
        }
        List<BigDecimal> round = RoundLevels.between(
                levels.get(0).mean(), levels.get(levels.size() - 1).mean());
        List<List<String>> columns = new ArrayList<>();
        columns.add(round.stream().map(BigDecimal::toPlainString).toList());
        measures().forEach(measure -> columns.add(column(measure.limit(), round)));
        return Optional.of(new Table(
                study.caption("Typical values"),
                Stream.concat(
                                Stream.of(Column.words("Level, x")),
                                measures().stream().map(Measure::symbol).map(Column::figures))
                        .toList(),
                IntStream.range(0, round.size())
                        .mapToObj(row -> columns.stream()
                                .map(column -> Entry.of(column.get(row)))
                                .toList())
                        .toList(),
                List.of()));
    }

    Optional<ScatterChart> chart() {
        if (constant() || levels.size() < 2 || study.estimates().repeatability() == null) {
            return Optional.empty();
        }
        double low = levels.get(0).mean().doubleValue();
        double high = levels.get(levels.size() - 1).mean().doubleValue();
        List<Series> curves = new ArrayList<>();
        for (Measure measure : measures()) {
            PrecisionLimit limit = measure.limit();
            if (limit != null) {
                curves.add(
                        0,
                        new Series(
                                measure.name(),
                                true,
                                false,
                                IntStream.rangeClosed(0, CURVE_POINTS)
                                        .mapToDouble(i -> Math.min(high, low + (high - low) * i / CURVE_POINTS))
                                        .mapToObj(
                                                x -> new Point(x, limit.limit().at(x), ""))
                                        .filter(point -> Double.isFinite(point.y()))
                                        .toList()));
            }
        }
        return Optional.of(new ScatterChart(
                study.caption("Limits against level"),
                Wording.withUnit("Level", study.data()),
                Wording.withUnit("Limit", study.data()),
                curves));
    }

    private List<String> column(@Nullable PrecisionLimit limit, List<BigDecimal> at) {
        Rounding places =
                Rounding.ofLimits(study.data().decimals(), at.stream().map(level -> Estimates.at(limit, level)));
        return at.stream().map(level -> places.show(Estimates.at(limit, level))).toList();
    }
}
