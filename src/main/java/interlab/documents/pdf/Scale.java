package interlab.documents.pdf;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;

/** A numeric axis whose ends and ticks are round figures. On a logarithmic one, ends and step are powers of ten. */
record Scale(BigDecimal low, BigDecimal high, BigDecimal step, boolean logarithmic) {
    private static final int MOST_STEPS = 9;
    private static final int FEW_DECADES = 3;

    Scale(BigDecimal low, BigDecimal high, BigDecimal step) {
        this(low, high, step, false);
    }

    static Scale decades(double min, double max) {
        int low = (int) Math.floor(Math.log10(min) - 0.03);
        int high = (int) Math.ceil(Math.log10(max) + 0.03);
        return new Scale(
                BigDecimal.valueOf(low),
                BigDecimal.valueOf(high),
                BigDecimal.valueOf(1L + (high - low) / MOST_STEPS),
                true);
    }

    static Scale covering(double min, double max) {
        // Without a spread that doubles can resolve, the value is shown in a range of its own size.
        double size = Math.max(Math.abs(min), Math.abs(max));
        if (max - min <= size * 1e-14) {
            return size == 0 ? covering(0, 1) : covering(min - size / 10, max + size / 10);
        }
        BigDecimal step = roundStep((max - min) / MOST_STEPS);
        return new Scale(
                BigDecimal.valueOf(min).divide(step, 0, RoundingMode.FLOOR).multiply(step),
                BigDecimal.valueOf(max).divide(step, 0, RoundingMode.CEILING).multiply(step),
                step);
    }

    List<BigDecimal> ticks() {
        Stream<BigDecimal> steps = Stream.iterate(low, tick -> tick.compareTo(high) <= 0, tick -> tick.add(step));
        if (!logarithmic) {
            return steps.toList();
        }
        boolean few = high.subtract(low).intValue() <= FEW_DECADES;
        return steps.flatMap(power -> (few && power.compareTo(high) < 0 ? Stream.of(1, 2, 5) : Stream.of(1))
                        .map(digit -> BigDecimal.valueOf(digit, -power.intValue())))
                .toList();
    }

    /** Where a value lies on the axis that JFreeChart has. */
    double linear(double value) {
        return logarithmic ? Math.log10(value) : value;
    }

    /** From 0 at the low end to 1 at the high end. */
    double fraction(double value) {
        return (linear(value) - low.doubleValue()) / (high.doubleValue() - low.doubleValue());
    }

    static Line label(BigDecimal tick) {
        return Style.AXIS.line(tick.toPlainString().replace('-', '−'));
    }

    double labelWidth() {
        return Line.widest(ticks().stream().map(Scale::label).toList());
    }

    /** Gives JFreeChart the range and the gridlines. The labels are ours to draw. */
    NumberAxis axis() {
        NumberAxis axis = new NumberAxis();
        axis.setRange(low.doubleValue(), high.doubleValue());
        axis.setTickUnit(new NumberTickUnit(step.doubleValue()));
        axis.setVisible(false);
        return axis;
    }

    private static BigDecimal roundStep(double least) {
        int exponent = (int) Math.floor(Math.log10(least));
        return Stream.of(1, 2, 5)
                .map(digit -> BigDecimal.valueOf(digit, -exponent))
                .filter(step -> step.doubleValue() >= least)
                .findFirst()
                .orElse(BigDecimal.valueOf(1, -exponent - 1));
    }
}
