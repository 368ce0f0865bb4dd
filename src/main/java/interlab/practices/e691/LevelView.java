package interlab.practices.e691;

import interlab.documents.Block;
import interlab.documents.Paragraph;
import interlab.documents.ScatterChart;
import interlab.documents.ScatterChart.Point;
import interlab.documents.ScatterChart.Series;
import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import interlab.practices.FitWording;
import interlab.practices.LevelChart;
import interlab.practices.PropertyData;
import interlab.practices.RoundLevels;
import interlab.practices.Rounding;
import interlab.practices.Wording;
import interlab.statistics.level.Curve;
import interlab.statistics.level.LevelFit;
import interlab.statistics.level.LevelFits;
import interlab.statistics.level.LevelFits.Both;
import interlab.statistics.level.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Precision against level (21.3): the fits side by side, the chart, and the equations of the statement. */
record LevelView(PropertyData property, List<Material> materials, Places places, Equations equations) {
    private static final int CURVE_POINTS = 60;

    private LevelFits fits() {
        return equations.fits();
    }

    List<Block> summary() {
        List<Block> blocks = new ArrayList<>();
        chart().ifPresent(blocks::add);
        if (!fits().all().isEmpty()) {
            blocks.add(comparison());
        } else if (!materials.isEmpty()) {
            blocks.add(Paragraph.note(FitWording.missing(fits(), Shape.CONSTANT)));
        }
        return blocks;
    }

    private Table comparison() {
        List<List<Entry>> rows = new ArrayList<>();
        fits().all().forEach(both -> rows.add(row("r", both.repeatability())));
        fits().all().forEach(both -> rows.add(row("R", both.reproducibility())));
        List<String> notes = new ArrayList<>(List.of(
                fits().suggested()
                        .map(both -> "Best fit: " + both.shape().key()
                                + ". It fits both r and R, and no simpler form does as well.")
                        .orElse(
                                "No form fits both r and R: the materials differ in more than their level. The table by material describes them best."),
                "x is the level, " + range() + ". " + FitWording.KEY));
        equations
                .stated()
                .filter(both -> !fits().suggested().map(Both::shape).equals(Optional.of(both.shape())))
                .ifPresent(both -> notes.add(
                        1,
                        "The statement and the chart use the " + both.shape().key()
                                + " form, by the statistician’s choice."));
        Stream.of(Shape.values())
                .filter(shape -> fits().get(shape).isEmpty())
                .map(shape -> FitWording.missing(fits(), shape))
                .distinct()
                .forEach(notes::add);
        leftOut().ifPresent(notes::add);
        return new Table(
                caption("r and R fitted against level"),
                Stream.concat(Stream.of(Column.words("Form"), Column.words("Equation")), FitWording.columns())
                        .toList(),
                rows,
                notes.stream().map(Text::plain).toList(),
                fits().all().size());
    }

    private List<Entry> row(String symbol, LevelFit fit) {
        List<Entry> row =
                new ArrayList<>(Table.row(FitWording.name(fit.curve().shape()), equations.formula(symbol, fit)));
        row.addAll(FitWording.goodness(fit));
        return row;
    }

    private Optional<ScatterChart> chart() {
        Optional<ScatterChart> plain = new LevelChart<>(
                        materials,
                        Material::name,
                        material -> material.precision().mean())
                .with("Repeatability", material -> material.precision().repeatabilitySd())
                .with("Reproducibility", material -> material.precision().reproducibilitySd())
                .chart(
                        property,
                        Text.notation("s_{r} and s_{R} against level"),
                        Wording.withUnit("Standard deviation", property));
        return plain.map(chart -> equations
                .stated()
                .or(fits()::suggested)
                .or(fits()::closest)
                .map(both -> withCurves(chart, both))
                .orElse(chart));
    }

    private ScatterChart withCurves(ScatterChart chart, Both both) {
        List<Series> series = new ArrayList<>();
        chart.series().forEach(points -> series.add(new Series(points.name(), false, points.points())));
        series.add(curve("Repeatability", both.repeatability()));
        series.add(curve("Reproducibility", both.reproducibility()));
        return new ScatterChart(chart.caption(), chart.xAxis(), chart.yAxis(), series);
    }

    private Series curve(String name, LevelFit fit) {
        int steps = fit.curve().shape() == Shape.POWER ? CURVE_POINTS : 1;
        return new Series(
                name + ", " + fit.curve().shape().key() + (fit.fits() ? " fit" : " (poor fit)"),
                true,
                false,
                IntStream.rangeClosed(0, steps)
                        .mapToDouble(
                                i -> fits().low() * (1 - (double) i / steps) + fits().high() * ((double) i / steps))
                        .mapToObj(x -> new Point(x, fit.curve().at(x), ""))
                        .toList());
    }

    /** What a chosen fit adds to the statement. Constant limits need no typical values. */
    List<Table> statementTables() {
        return equations
                .stated()
                .map(both -> both.shape() == Shape.CONSTANT
                        ? List.of(stated(both))
                        : List.of(stated(both), typicalValues(both)))
                .orElse(List.of());
    }

    private Table stated(Both both) {
        String meaning =
                (both.shape() == Shape.CONSTANT ? "" : "x is the average of the two test results that are compared. ")
                        + (equations.crosses(both) ? "Where the equations give R below r, R equals r. " : "")
                        + "The equations hold only within the range. The largest miss is the most that the limit found on one material differs from its equation.";
        return new Table(
                caption("Precision at any level in the range"),
                List.of(
                        Column.words("Limit"),
                        Column.words("Equation"),
                        Column.figures("Range of levels"),
                        Column.figures("Largest miss")),
                List.of(
                        Table.row(
                                "Repeatability",
                                equations.formula("r", both.repeatability()),
                                range(),
                                FitWording.miss(both.repeatability())),
                        Table.row(
                                "Reproducibility",
                                equations.formula("R", both.reproducibility()),
                                range(),
                                FitWording.miss(both.reproducibility()))),
                Stream.concat(Stream.of(meaning), leftOut().stream())
                        .map(Text::plain)
                        .toList());
    }

    private Table typicalValues(Both both) {
        List<BigDecimal> levels =
                RoundLevels.between(BigDecimal.valueOf(fits().low()), BigDecimal.valueOf(fits().high()));
        Curve within = equations.printed(both.repeatability());
        Curve between = equations.printed(both.reproducibility());
        return new Table(
                caption("Typical values from the equations"),
                List.of(Column.words("Level, x"), Column.figures("r"), Column.figures("R")),
                levels.stream()
                        .map(level -> Table.row(
                                level.toPlainString(),
                                places.repeatabilityLimit().show(within.at(level.doubleValue())),
                                places.reproducibilityLimit()
                                        .show(Math.max(
                                                within.at(level.doubleValue()), between.at(level.doubleValue())))))
                        .toList(),
                List.of());
    }

    private String range() {
        Rounding ends = new Rounding(property.decimals())
                .showing(2, Stream.of(fits().low(), fits().high()).map(BigDecimal::valueOf));
        Rounding shown = ends.places() < places.mean().places() ? ends : places.mean();
        return (shown.show(BigDecimal.valueOf(fits().low())) + " to " + shown.show(BigDecimal.valueOf(fits().high()))
                        + " " + property.unit())
                .strip();
    }

    private Optional<String> leftOut() {
        return FitWording.leftOut(materials, Material::name, Material::anova);
    }

    private Text caption(String subject) {
        return Wording.caption(property, Text.plain(subject));
    }
}
