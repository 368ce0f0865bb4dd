package interlab.agreement;

import interlab.documents.ScatterChart;
import interlab.documents.ScatterChart.Point;
import interlab.documents.ScatterChart.Series;
import interlab.documents.Text;
import interlab.sheets.MeansRow;
import interlab.statistics.d6708.AndersonDarling;
import interlab.statistics.d6708.Correction;
import interlab.statistics.d6708.LineFit;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** The charts of a comparison. */
record Plots(Agreement agreement) {
    /** Figures too long for an axis are drawn in units of a power of ten. */
    private record Axis(String name, int power) {
        static Axis of(String name, DoubleStream reach) {
            int magnitude = Digits.magnitude(reach.max().orElseThrow());
            return new Axis(name, magnitude > 6 || magnitude < -4 ? magnitude : 0);
        }

        double place(double value) {
            return value / Math.pow(10, power);
        }

        String title() {
            return power == 0 ? name : name + ", in units of 1E" + power;
        }
    }

    ScatterChart scatter() {
        Inputs inputs = agreement.inputs;
        Axis across = across();
        Axis up = Axis.of(
                agreement.digits.heading("Mean by method Y"),
                inputs.means().stream().mapToDouble(row -> Math.abs(row.y()) + row.seY()));
        List<Series> series = new ArrayList<>(List.of(new Series(
                "Materials",
                false,
                inputs.means().stream()
                        .map(row -> new Point(
                                across.place(row.x()),
                                up.place(row.y()),
                                row.material(),
                                across.place(2 * row.seX()),
                                up.place(2 * row.seY())))
                        .toList())));
        DoubleSummaryStatistics x = inputs.rangeX();
        Optional<LineFit> chosen = agreement.assessment.chosen();
        chosen.ifPresent(fit -> series.add(line(
                agreement.digits.equation(fit),
                across.place(x.getMin()),
                up.place(fit.predict(x.getMin())),
                across.place(x.getMax()),
                up.place(fit.predict(x.getMax())))));
        // Only where the ranges overlap, or the guide would crowd the points into a corner.
        double low = Math.max(x.getMin(), inputs.rangeY().getMin());
        double high = Math.min(x.getMax(), inputs.rangeY().getMax());
        if (low < high
                && chosen.filter(fit -> fit.correction() == Correction.NONE).isEmpty()) {
            series.add(line("Y = X", across.place(low), up.place(low), across.place(high), up.place(high)));
        }
        return new ScatterChart(
                Text.plain("Y against X, with bars of two standard errors"), across.title(), up.title(), series);
    }

    /** Shows the error bars and the correction, which the full range of Y can hide. */
    ScatterChart differences() {
        List<MeansRow> means = agreement.inputs.means();
        Axis across = across();
        Axis up = Axis.of(
                agreement.digits.heading("Y − X"),
                means.stream().mapToDouble(row -> Math.abs(row.y() - row.x()) + row.seX() + row.seY()));
        List<Series> series = new ArrayList<>(List.of(new Series(
                "Materials",
                false,
                means.stream()
                        .map(row -> new Point(
                                across.place(row.x()),
                                up.place(row.y() - row.x()),
                                row.material(),
                                0,
                                up.place(2 * Math.hypot(row.seX(), row.seY()))))
                        .toList())));
        double low = agreement.inputs.rangeX().getMin();
        double high = agreement.inputs.rangeX().getMax();
        Optional<LineFit> chosen = agreement.assessment.chosen();
        chosen.ifPresent(fit -> series.add(line(
                agreement.digits.equation(fit),
                across.place(low),
                up.place(fit.predict(low) - low),
                across.place(high),
                up.place(fit.predict(high) - high))));
        if (chosen.filter(fit -> fit.correction() == Correction.NONE).isEmpty()) {
            series.add(line("Y = X", across.place(low), 0, across.place(high), 0));
        }
        return new ScatterChart(
                Text.plain("The difference between the methods, with bars of two standard errors"),
                across.title(),
                up.title(),
                series);
    }

    ScatterChart residuals(List<Residual> residuals) {
        Axis across = across();
        DoubleSummaryStatistics x = agreement.inputs.rangeX();
        return new ScatterChart(
                Text.plain("Residuals against level, which should show no pattern"),
                across.title(),
                "Residual",
                List.of(
                        new Series(
                                "Materials",
                                false,
                                residuals.stream()
                                        .map(each -> new Point(
                                                across.place(each.means().x()),
                                                each.value(),
                                                each.means().material()))
                                        .toList()),
                        line("Chosen line", across.place(x.getMin()), 0, across.place(x.getMax()), 0)));
    }

    ScatterChart normal(List<Residual> residuals) {
        DescriptiveStatistics values = new DescriptiveStatistics(
                residuals.stream().mapToDouble(Residual::value).toArray());
        double end = AndersonDarling.normalScore(residuals.size(), residuals.size());
        double reach = end * values.getStandardDeviation();
        return new ScatterChart(
                Text.plain("Normal plot of the residuals, which should lie near the line"),
                "Normal score",
                "Residual",
                List.of(
                        new Series(
                                "Materials",
                                false,
                                residuals.stream()
                                        .map(each -> new Point(
                                                each.score(),
                                                each.value(),
                                                each.means().material()))
                                        .toList()),
                        line("Normal distribution", -end, values.getMean() - reach, end, values.getMean() + reach)));
    }

    private Axis across() {
        return Axis.of(
                agreement.digits.heading("Mean by method X"),
                agreement.inputs.means().stream().mapToDouble(row -> Math.abs(row.x()) + row.seX()));
    }

    private static Series line(String name, double x1, double y1, double x2, double y2) {
        return new Series(name, true, false, List.of(new Point(x1, y1, ""), new Point(x2, y2, "")));
    }
}
