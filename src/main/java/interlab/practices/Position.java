package interlab.practices;

import interlab.statistics.Cell;
import interlab.statistics.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where one laboratory's average stands among those that count on one material.
 *
 * @param own what it reported, excluded results too
 * @param testResults the same, or their averages where it reported determinations
 * @param score its deviation from the average of the averages, in their standard deviations; null without a spread
 * @param rank from 1 for the lowest, among those that count and itself
 */
public record Position(
        String material,
        List<Datum> own,
        List<Datum> testResults,
        @Nullable BigDecimal average,
        @Nullable BigDecimal overall,
        @Nullable Double score,
        int rank,
        int among) {
    /** For the materials that it tested, and that were not excluded altogether. */
    public static List<Position> of(PropertyData property, String laboratory) {
        return MaterialData.of(property).stream()
                .filter(material -> material.byLaboratory().containsKey(laboratory) && !material.excluded())
                .map(new TestResults(property)::of)
                .map(material -> of(material, laboratory, property))
                .toList();
    }

    /** In percent (D2777 11.4.2); null without a result, or without a true value other than zero. */
    public @Nullable BigDecimal recovery(@Nullable BigDecimal trueValue, BigDecimal background) {
        return average == null || trueValue == null || trueValue.signum() == 0
                ? null
                : Decimals.divide(Decimals.times(average.subtract(background), 100), trueValue);
    }

    private static Position of(MaterialData material, String laboratory, PropertyData property) {
        List<Cell> cells = material.cells();
        List<Datum> reported = property.results().stream()
                .filter(new Extent(laboratory, material.name(), 0)::covers)
                .toList();
        List<Datum> testResults = material.byLaboratory().getOrDefault(laboratory, List.of());
        // An excluded cell still has a position, which is what its laboratory most needs to know.
        List<BigDecimal> values =
                reported.stream().map(Datum::value).filter(Objects::nonNull).toList();
        BigDecimal average = cells.stream()
                .filter(cell -> cell.laboratory().equals(laboratory))
                .map(Cell::mean)
                .findFirst()
                .orElse(values.isEmpty() ? null : Cell.of(laboratory, values).mean());
        Cell averages = cells.isEmpty()
                ? null
                : Cell.of("", cells.stream().map(Cell::mean).toList());
        if (average == null || averages == null) {
            return new Position(
                    material.name(),
                    reported,
                    testResults,
                    average,
                    averages == null ? null : averages.mean(),
                    null,
                    0,
                    cells.size());
        }
        List<BigDecimal> others = cells.stream()
                .filter(cell -> !cell.laboratory().equals(laboratory))
                .map(Cell::mean)
                .toList();
        BigDecimal sd = averages.standardDeviation();
        return new Position(
                material.name(),
                reported,
                testResults,
                average,
                averages.mean(),
                sd == null || sd.signum() == 0 ? null : Decimals.ratio(average.subtract(averages.mean()), sd),
                1
                        + (int) others.stream()
                                .filter(other -> other.compareTo(average) < 0)
                                .count(),
                others.size() + 1);
    }
}
