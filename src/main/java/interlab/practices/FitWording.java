package interlab.practices;

import interlab.documents.Table;
import interlab.statistics.OneWayAnova;
import interlab.statistics.level.LevelFit;
import interlab.statistics.level.LevelFits;
import interlab.statistics.level.Shape;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** How the fits of precision against level are named and judged, under every practice that has them. */
public final class FitWording {
    public static final String KEY =
            "χ² measures how far the materials lie from the fit, and P is the chance of lying that far by accident. Under 0.05, the form does not fit. The largest miss is that of one material, in percent of the fitted value.";

    private static final double SMALLEST_P = 0.001;

    private FitWording() {}

    public static String name(Shape shape) {
        return shape.name().charAt(0) + shape.key().substring(1);
    }

    public static Stream<Table.Column> columns() {
        return Stream.concat(
                Stream.of("χ²", "df", "P", "Largest miss").map(Table.Column::figures),
                Stream.of(Table.Column.words("Fits")));
    }

    public static List<Table.Entry> goodness(LevelFit fit) {
        return Table.row(
                new Rounding(1).show(fit.chiSquare()),
                Integer.toString(fit.df()),
                fit.probability() < SMALLEST_P ? "<" + SMALLEST_P : new Rounding(3).show(fit.probability()),
                miss(fit),
                fit.fits() ? "Yes" : "No");
    }

    public static String miss(LevelFit fit) {
        return new Rounding(0).show(100 * fit.largestMiss()) + " %";
    }

    public static Figures figures(Figures figures, LevelFit fit) {
        return figures.with("chiSquare", fit.chiSquare())
                .with("df", fit.df())
                .with("p", fit.probability())
                .with("largestMissPercent", 100 * fit.largestMiss());
    }

    /** Names the materials that no fit can use. */
    public static <M> Optional<String> leftOut(
            List<M> materials, Function<M, String> name, Function<M, OneWayAnova> anova) {
        return Wording.about(
                materials.stream()
                        .filter(material -> !LevelFits.usable(anova.apply(material)))
                        .map(name),
                "left out of the fits, since a standard deviation is missing, zero or out of range");
    }

    /** Why there is no fit of this shape. */
    public static String missing(LevelFits fits, Shape shape) {
        if (fits.materials() < LevelFit.FEWEST_MATERIALS) {
            return "A fit against level needs " + LevelFit.FEWEST_MATERIALS
                    + " materials with both standard deviations above zero, and there "
                    + (fits.materials() == 0 ? "is none." : fits.materials() == 1 ? "is only one." : "are only two.");
        }
        if (fits.low() == fits.high()) {
            return "A fit against level needs materials whose averages differ.";
        }
        return shape.needsPositiveLevels && fits.low() <= 0
                ? "A proportional or power fit needs all averages to be above zero."
                : "The " + shape.key() + " fit has coefficients too large or too small to compute.";
    }
}
