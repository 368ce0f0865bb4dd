package interlab.practices.d6300;

import interlab.documents.Block;
import interlab.documents.Facts;
import interlab.documents.Paragraph;
import interlab.documents.ScatterChart;
import interlab.documents.ScatterChart.Point;
import interlab.documents.ScatterChart.Series;
import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Text;
import interlab.practices.Rounding;
import interlab.practices.Wording;
import interlab.statistics.Transformation;
import interlab.statistics.d6300.LevelRegression;
import interlab.statistics.d6300.ResultArray;
import interlab.statistics.d6300.SampleSpread;
import interlab.statistics.d6300.Variance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How precision depends on level, and what the transformation makes of that (7.2). */
record LevelView(Evaluation study) {
    private static final Rounding TERM = new Rounding(4);
    private static final List<String> TERMS =
            List.of("b₀, intercept", "b₁, slope", "b₂, D against d", "b₃, difference of slopes");

    List<Block> blocks() {
        ScaleChoice scales = study.scales();
        List<Block> blocks = new ArrayList<>();
        blocks.add(Facts.of(
                "Transformation", scales.describe(),
                "Chosen", scales.origin(),
                "Reason", scales.chosen().reason()));
        blocks.add(Paragraph.note(
                "The analysis needs the same scatter at every level. If the standard deviations rise with the level, all results"
                        + " are transformed first, and the limits then become equations."));
        blocks.add(spreads("Standard deviations as reported, before the outlier tests", scales.spreads()));
        Stream.concat(
                        Stream.of(Transformation.NONE),
                        scales.inUse().stream()
                                .filter(scale -> !scale.regressandFormula("m").equals("m")))
                .forEach(family -> LevelRegression.of(scales.spreads(), family)
                        .ifPresent(fit -> blocks.addAll(List.of(chart(fit, family), terms(fit, family)))));
        if (study.refusal().isEmpty()) {
            scales.inUse()
                    .forEach(scale -> blocks.add(spreads(
                            "Standard deviations of the results that count"
                                    + (scale.equals(Transformation.NONE) ? "" : ", on " + scale.formula()),
                            new ResultArray(study.kept(), scale).spreads())));
        }
        return blocks;
    }

    private Table spreads(String subject, List<SampleSpread> spreads) {
        List<SampleSpread> rising = spreads.stream()
                .sorted(Comparator.comparingDouble(SampleSpread::mean))
                .toList();
        Rounding mean = new Rounding(0).showing(3, rising.stream().map(each -> Estimates.finite(each.mean())));
        Rounding sd = new Rounding(0)
                .showing(3, rising.stream().flatMap(each -> Stream.of(sd(each.laboratories()), sd(each.repeats()))));
        return new Table(
                study.caption(subject),
                Stream.concat(
                                Stream.of(Column.words("Material")),
                                Stream.of("Average, m", "D", "df of D", "d", "df of d")
                                        .map(Column::figures))
                        .toList(),
                rising.stream()
                        .map(each -> Table.row(
                                each.sample(),
                                mean.show(each.mean()),
                                sd.show(sd(each.laboratories())),
                                df(each.laboratories()),
                                sd.show(sd(each.repeats())),
                                df(each.repeats())))
                        .toList(),
                List.of(
                        Text.plain(
                                "D is the standard deviation of results from different laboratories, d that within pairs, and df their degrees of freedom.")));
    }

    private static @Nullable BigDecimal sd(@Nullable Variance variance) {
        return variance == null ? null : Estimates.finite(variance.sd());
    }

    private static String df(@Nullable Variance variance) {
        return variance == null ? Rounding.MISSING : Integer.toString(variance.df());
    }

    private ScatterChart chart(LevelRegression fit, Transformation family) {
        List<Series> series = new ArrayList<>();
        for (int dummy : List.of(LevelRegression.LABORATORIES, LevelRegression.REPEATS)) {
            boolean between = dummy == LevelRegression.LABORATORIES;
            List<Point> points = new ArrayList<>();
            for (SampleSpread spread : study.scales().spreads()) {
                Variance variance = between ? spread.laboratories() : spread.repeats();
                if (variance != null && variance.value() > 0) {
                    points.add(new Point(family.regressand(spread.mean()), variance.sd(), spread.sample()));
                }
            }
            DoubleSummaryStatistics range =
                    points.stream().mapToDouble(Point::x).summaryStatistics();
            series.add(new Series(between ? "D, between laboratories" : "d, within pairs", false, points));
            series.add(new Series(
                    between ? "Fit to D" : "Fit to d",
                    true,
                    false,
                    Stream.of(range.getMin(), range.getMax())
                            .map(x -> new Point(x, fit.sd(x, dummy), ""))
                            .toList()));
        }
        String across = family.regressandFormula("m");
        return new ScatterChart(
                study.caption("D and d against " + (across.equals("m") ? "level" : across) + ", on logarithmic axes"),
                across.equals("m") ? Wording.withUnit("Average", study.data()) : across,
                Wording.withUnit("Standard deviation", study.data()),
                series,
                true);
    }

    private Table terms(LevelRegression fit, Transformation family) {
        List<List<Table.Entry>> rows = new ArrayList<>();
        for (LevelRegression.Term term : fit.terms()) {
            rows.add(Table.row(
                    TERMS.get(rows.size()),
                    TERM.show(term.estimate()),
                    TERM.show(term.standardError()),
                    Rounding.CONSISTENCY.show(Estimates.finite(term.estimate() / term.standardError())),
                    fit.differs(term, 0) ? "Yes" : "No"));
        }
        List<Text> notes = new ArrayList<>();
        notes.add(Text.plain("ln(sd) = b₀ + b₁u + b₂T + b₃Tu, with u = ln(" + family.regressandFormula("m")
                + "), T = 1 for D and −2 for d, weighted by degrees of freedom." + " The critical t is "
                + Rounding.CONSISTENCY.show(fit.criticalT()) + " at 5 %."));
        study.scales().inUse().stream()
                .filter(scale -> !study.scales().separate()
                        && scale.regressandFormula("m").equals(family.regressandFormula("m")))
                .forEach(scale -> notes.add(Text.plain("The transformation in use assumes a slope of "
                        + new Rounding(3).show(scale.expectedSlope()) + ", from which b₁ "
                        + (fit.differs(fit.slope(), scale.expectedSlope()) ? "differs" : "does not differ")
                        + " significantly.")));
        return new Table(
                study.caption("Regression on "
                        + (family.equals(Transformation.NONE) ? "level" : family.regressandFormula("m"))),
                List.of(
                        Column.words("Term"),
                        Column.figures("Estimate"),
                        Column.figures("Standard error"),
                        Column.figures("t"),
                        Column.words("Significant")),
                rows,
                notes);
    }
}
