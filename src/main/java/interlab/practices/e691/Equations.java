package interlab.practices.e691;

import interlab.practices.Figures;
import interlab.practices.FitWording;
import interlab.practices.PropertyData;
import interlab.practices.StatementForm;
import interlab.statistics.e691.PrecisionStatistics;
import interlab.statistics.level.Curve;
import interlab.statistics.level.LevelFit;
import interlab.statistics.level.LevelFits;
import interlab.statistics.level.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** r and R against level (21.3): the fits, and the one that the statistician chose for the statement. */
record Equations(PropertyData property, LevelFits fits) {
    private static final String REMEDY = " Choose another form for the statement.";

    static Equations of(PropertyData property, List<Material> materials) {
        return new Equations(
                property, LevelFits.of(materials.stream().map(Material::anova).toList()));
    }

    private Optional<Shape> chosen() {
        return chosen(property);
    }

    static Optional<Shape> chosen(PropertyData property) {
        return Stream.of(Shape.values())
                .filter(shape -> shape.key().equals(property.setting().form().key()))
                .findFirst();
    }

    /** Empty when the statement has only its table. */
    Optional<LevelFits.Both> stated() {
        return chosen().flatMap(fits::get);
    }

    static Curve limit(LevelFit fit) {
        return fit.curve().times(PrecisionStatistics.LIMIT_FACTOR.doubleValue());
    }

    /** As it is printed, so that a reader who works the equation gets the typical values. */
    Curve printed(LevelFit fit) {
        return limit(fit).rounded(digits(fit));
    }

    String formula(String symbol, LevelFit fit) {
        return symbol + " = " + limit(fit).formula(digits(fit));
    }

    private int digits(LevelFit fit) {
        return limit(fit).digits(fits.low(), fits.high());
    }

    Optional<String> obstacle() {
        return chosen().filter(shape -> fits.get(shape).isEmpty())
                .map(shape -> "The statement is to have " + shape.key() + " equations. "
                        + FitWording.missing(fits, shape) + REMEDY);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(obstacle().stream().toList());
        stated().ifPresent(both -> {
            String equations = "The statement’s " + both.shape().key() + " equations ";
            if (!both.fits()) {
                warnings.add(equations + "miss the materials by more than chance explains. " + verdict(both));
            }
            if (crosses(both)) {
                warnings.add(
                        equations
                                + "put R below r in part of the range. R cannot be smaller (15.6.2), so the statement takes it as equal to r there.");
            }
        });
        return warnings;
    }

    /** Two lines, or two powers, cross at most once, so the ends tell. */
    boolean crosses(LevelFits.Both both) {
        return DoubleStream.of(fits.low(), fits.high())
                .anyMatch(x -> printed(both.reproducibility()).at(x)
                        < printed(both.repeatability()).at(x));
    }

    private static String verdict(LevelFits.Both both) {
        if (both.repeatability().fits()) {
            return both.fits() ? "Both fit." : "The equation for R does not fit.";
        }
        return both.reproducibility().fits() ? "The equation for r does not fit." : "Neither equation fits.";
    }

    List<StatementForm.Offer> offers() {
        // With nothing to choose, the question is asked only to undo an earlier choice.
        if (fits.all().isEmpty() && chosen().isEmpty()) {
            return List.of();
        }
        List<StatementForm.Offer> offers = new ArrayList<>(List.of(new StatementForm.Offer(
                StatementForm.TABLE,
                "Table by material",
                "The usual statement (21.4): r and R as found on each material." + levelAdvice(),
                true,
                false)));
        for (Shape shape : Shape.values()) {
            boolean best =
                    fits.suggested().filter(both -> both.shape() == shape).isPresent();
            offers.add(new StatementForm.Offer(
                    shape.key(),
                    "Table and " + shape.key() + " equations" + (best ? " (best fit)" : ""),
                    fits.get(shape).map(this::hint).orElseGet(() -> FitWording.missing(fits, shape)),
                    false,
                    false));
        }
        return offers;
    }

    /** Empty unless a constant misses the materials and another shape does not. */
    private String levelAdvice() {
        return fits.suggested()
                .filter(best -> fits.get(Shape.CONSTANT)
                        .filter(constant -> !constant.fits())
                        .isPresent())
                .map(best ->
                        " Here precision clearly changes with level, and the statement should show how (21.3). Consider the "
                                + best.shape().key() + " equations.")
                .orElse("");
    }

    private String hint(LevelFits.Both both) {
        return formula("r", both.repeatability()) + " and " + formula("R", both.reproducibility()) + ". "
                + verdict(both)
                + (crosses(both) ? " R falls below r in part of the range, and is taken as equal to it there." : "");
    }

    Map<String, @Nullable Object> figures() {
        return new Figures()
                .with(
                        "suggested",
                        fits.suggested().map(both -> both.shape().key()).orElse(StatementForm.TABLE))
                .with("repeatability", figures(LevelFits.Both::repeatability))
                .with("reproducibility", figures(LevelFits.Both::reproducibility))
                .toMap();
    }

    private Map<String, @Nullable Object> figures(Function<LevelFits.Both, LevelFit> measure) {
        Figures shapes = new Figures();
        for (LevelFits.Both both : fits.all()) {
            LevelFit fit = measure.apply(both);
            Figures curve = new Figures()
                    .with("a", limit(fit).a())
                    .with("b", limit(fit).b())
                    .with("equation", limit(fit).formula(digits(fit)));
            shapes.with(both.shape().key(), FitWording.figures(curve, fit).toMap());
        }
        return shapes.toMap();
    }
}
