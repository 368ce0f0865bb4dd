package interlab.practices.c802;

import interlab.practices.Datum;
import interlab.practices.MaterialData;
import interlab.practices.NaturalOrder;
import interlab.practices.PropertyData;
import interlab.practices.Rounding;
import interlab.statistics.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Turns determinations into the test results that are their averages (7.2.1). */
record TestResults(PropertyData property) {
    int size() {
        return Math.max(1, property.setting().determinations());
    }

    boolean averaged() {
        return size() > 1;
    }

    /** Of the test result that a determination belongs to, from 1. */
    int number(Datum determination) {
        return Math.floorDiv(determination.replicate() - 1, size()) + 1;
    }

    /** Of a determination within its test result, from 1. */
    int position(Datum determination) {
        return Math.floorMod(determination.replicate() - 1, size()) + 1;
    }

    /** One cell's determinations by the number of their test result. */
    SortedMap<Integer, List<Datum>> split(List<Datum> cell) {
        return cell.stream().collect(Collectors.groupingBy(this::number, TreeMap::new, Collectors.toList()));
    }

    MaterialData of(MaterialData reported) {
        if (!averaged()) {
            return reported;
        }
        // One scale for all, so that equal averages are equal to the last place.
        int scale = reported.results()
                .map(Datum::value)
                .filter(Objects::nonNull)
                .mapToInt(BigDecimal::scale)
                .max()
                .orElse(0);
        SortedMap<String, List<Datum>> cells = new TreeMap<>(NaturalOrder.INSTANCE);
        reported.byLaboratory()
                .forEach((laboratory, cell) -> cells.put(
                        laboratory,
                        split(cell).entrySet().stream()
                                .map(result -> average(result.getKey(), result.getValue(), scale))
                                .toList()));
        return new MaterialData(reported.name(), cells);
    }

    /** How many test results rest on some of their determinations but not on all. */
    long incomplete(MaterialData reported) {
        return reported.byLaboratory().values().stream()
                .flatMap(cell -> split(cell).values().stream())
                .map(TestResults::usable)
                .filter(values -> !values.isEmpty() && values.size() < size())
                .count();
    }

    private Datum average(int number, List<Datum> determinations, int scale) {
        List<BigDecimal> values = usable(determinations);
        BigDecimal mean = values.isEmpty()
                ? null
                : Decimals.average(
                        values.stream().reduce(BigDecimal.ZERO.setScale(scale), BigDecimal::add), values.size());
        Datum first = determinations.get(0);
        return new Datum(
                first.laboratory(),
                first.material(),
                number,
                new Rounding(property.decimals() + 1).show(mean),
                mean,
                determinations.stream().allMatch(Datum::excluded),
                null);
    }

    private static List<BigDecimal> usable(List<Datum> determinations) {
        return determinations.stream()
                .filter(datum -> !datum.excluded())
                .map(Datum::value)
                .filter(Objects::nonNull)
                .toList();
    }
}
