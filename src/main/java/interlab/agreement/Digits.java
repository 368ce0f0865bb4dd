package interlab.agreement;

import interlab.practices.Rounding;
import interlab.sheets.MeansRow;
import interlab.statistics.d6708.Correction;
import interlab.statistics.d6708.LineFit;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** How many places a comparison's figures get: enough that the printed equation reproduces the printed predictions. */
record Digits(Rounding x, Rounding y, int slopePlaces, String unit) {
    static final Rounding STATISTIC = new Rounding(2);

    static Digits of(Inputs inputs) {
        Rounding y = forErrors(inputs.means().stream().mapToDouble(MeansRow::seY));
        double largest = inputs.means().stream()
                .mapToDouble(row -> Math.max(Math.abs(row.x()), row.seX()))
                .max()
                .orElseThrow();
        return new Digits(
                forErrors(inputs.means().stream().mapToDouble(MeansRow::seX)),
                y,
                y.places() + magnitude(largest) + 1,
                inputs.unit());
    }

    /** Three significant figures in the smallest. */
    static Rounding forErrors(DoubleStream errors) {
        return new Rounding(2 - magnitude(errors.min().orElseThrow()));
    }

    static int magnitude(double value) {
        return value == 0 ? 0 : (int) Math.floor(Math.log10(Math.abs(value)));
    }

    String slope(double b) {
        return new Rounding(Math.max(slopePlaces, 3 - magnitude(b))).show(b);
    }

    /** One place fewer than a mean, since a single result is less precise. */
    String result(@Nullable Double value) {
        return new Rounding(y.places() - 1).show(value);
    }

    String withUnit(String figure) {
        return (figure + " " + unit).strip();
    }

    String heading(String quantity) {
        return unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
    }

    String equation(LineFit line) {
        String product = line.correction() == Correction.NONE || line.correction() == Correction.CONSTANT
                ? "X"
                : slope(line.b()).replace('-', '−') + "·X";
        boolean constant = line.correction() == Correction.CONSTANT || line.correction() == Correction.LINEAR;
        return "Ŷ = " + product + (constant ? (line.a() < 0 ? " − " : " + ") + y.show(Math.abs(line.a())) : "");
    }
}
