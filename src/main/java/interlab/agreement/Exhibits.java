package interlab.agreement;

import interlab.documents.Block;
import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Text;
import interlab.practices.Rounding;
import interlab.statistics.d6708.Assessment;
import interlab.statistics.d6708.Correction;
import interlab.statistics.d6708.LineFit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The tables of a comparison, each followed by its charts. */
record Exhibits(Agreement agreement) {
    private static final int MOST_LEVELS = 8;

    List<Block> corrections() {
        return agreement
                .assessment
                .lines()
                .map(
                        lines -> List.<Block>of(
                                new Table(
                                        Text.plain("The closest line of each class"),
                                        List.of(
                                                Column.words("Class"),
                                                Column.words("Predicted result"),
                                                Column.figures("CSS"),
                                                Column.words("Choice")),
                                        Arrays.stream(Correction.values())
                                                .map(correction -> row(correction, lines))
                                                .toList(),
                                        List.of(
                                                Text.plain(
                                                        "CSS, the closeness sum of squares, adds up the squared differences between Y and Ŷ, each in units of its standard error. The simplest class that the tests support is chosen.")))))
                .orElse(List.of());
    }

    private List<Table.Entry> row(Correction correction, Assessment.Lines lines) {
        String name = correction.code() + ", " + Findings.name(correction);
        String choice = agreement.passed() ? "Chosen" : "Chosen, then failed";
        return lines.fits().stream()
                .filter(fit -> fit.correction() == correction)
                .findFirst()
                .map(fit -> Table.row(
                        name,
                        agreement.digits.equation(fit),
                        Digits.STATISTIC.show(fit.css()),
                        agreement.assessment.chosen().equals(Optional.of(fit)) ? choice : ""))
                .orElseGet(() -> Table.row(
                        name, "Not tried: needs a physical zero and no negative values", Rounding.MISSING, ""));
    }

    List<Block> means() {
        Digits digits = agreement.digits;
        return List.of(
                new Table(
                        Text.plain(digits.heading("Means and their standard errors")),
                        List.of(
                                Column.words("Material"),
                                Column.figures("Mean X"),
                                Column.figures("SE of X"),
                                Column.figures("Mean Y"),
                                Column.figures("SE of Y")),
                        agreement.inputs.means().stream()
                                .map(row -> Table.row(
                                        row.material(),
                                        digits.x().show(row.x()),
                                        digits.x().show(row.seX()),
                                        digits.y().show(row.y()),
                                        digits.y().show(row.seY())))
                                .toList(),
                        List.of()),
                new Plots(agreement).scatter(),
                new Plots(agreement).differences());
    }

    List<Block> residuals() {
        if (agreement.assessment.chosen().isEmpty()) {
            return List.of();
        }
        LineFit line = agreement.assessment.chosen().get();
        Digits digits = agreement.digits;
        List<Residual> residuals = Residual.of(agreement.inputs, line);
        Plots plots = new Plots(agreement);
        return List.of(
                new Table(
                        Text.plain("Differences from the chosen line"),
                        List.of(
                                Column.words("Material"),
                                Column.figures(digits.heading("Ŷ")),
                                Column.figures(digits.heading("Y − Ŷ")),
                                Column.figures("Residual"),
                                Column.figures("Normal score")),
                        residuals.stream()
                                .map(each -> Table.row(
                                        each.means().material(),
                                        digits.y().show(each.predicted()),
                                        digits.y().show(each.means().y() - each.predicted()),
                                        Digits.STATISTIC.show(each.value()),
                                        Digits.STATISTIC.show(each.score())))
                                .toList(),
                        List.of(
                                Text.plain(
                                        "A residual is Y − Ŷ over its standard error; measurement error alone seldom takes it beyond ±2. Its normal score is where one of its rank is expected in a normal sample."))),
                plots.residuals(residuals),
                plots.normal(residuals));
    }

    /** At round levels within the range studied. */
    Table acrossTheRange() {
        DoubleSummaryStatistics range = agreement.inputs.rangeX();
        double least = (range.getMax() - range.getMin()) / MOST_LEVELS;
        BigDecimal step = Stream.of(1, 2, 5, 10)
                .map(digit -> BigDecimal.valueOf(digit, -Digits.magnitude(least)))
                .filter(round -> round.doubleValue() >= least)
                .findFirst()
                .orElseThrow();
        BigDecimal first = BigDecimal.valueOf(range.getMin())
                .divide(step, 0, RoundingMode.CEILING)
                .multiply(step);
        return predictions(
                "Between-methods reproducibility across the range",
                Stream.iterate(first, level -> level.doubleValue() <= range.getMax(), step::add)
                        .flatMap(level -> agreement.predict(level.doubleValue()).stream())
                        .toList());
    }

    Table predictions(String caption, List<Prediction> predictions) {
        Digits digits = agreement.digits;
        return new Table(
                Text.plain(digits.heading(caption)),
                List.of(
                        Column.figures("X"),
                        Column.figures("Ŷ"),
                        new Column(Text.notation("R_{XY}"), true),
                        Column.figures("Y from"),
                        Column.figures("Y to")),
                predictions.stream()
                        .map(each -> Table.row(
                                Typed.show(each.x()),
                                digits.result(each.y()),
                                digits.result(each.reproducibility()),
                                digits.result(each.low()),
                                digits.result(each.high())))
                        .toList(),
                predictions.stream().anyMatch(each -> each.reproducibility() == null)
                        ? List.of(Text.plain("There is no interval where R is not known for both methods."))
                        : List.of());
    }
}
