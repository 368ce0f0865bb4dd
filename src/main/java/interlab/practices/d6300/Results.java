package interlab.practices.d6300;

import interlab.practices.Datum;
import interlab.practices.Extent;
import interlab.practices.Judgment;
import interlab.practices.MaterialData;
import interlab.practices.PropertyData;
import interlab.practices.TestResults;
import interlab.practices.Wording;
import interlab.statistics.Transformation;
import interlab.statistics.d6300.Observation;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A property's test results: those that the outlier tests see, and those that count. */
final class Results {
    private static final int NAMED = 5;

    private final PropertyData data;
    private final List<Observation> tested;

    Results(PropertyData data) {
        this.data = data;
        Judgment judgment = data.setting().judgment();
        tested = observations(with(result -> result.excluded()
                && (judgment.rejected().stream().noneMatch(extent -> extent.covers(result))
                        || judgment.setAside().stream().anyMatch(extent -> extent.covers(result)))));
    }

    /** Everything but what was set aside for a cause. */
    List<Observation> tested() {
        return tested;
    }

    /** The data with these test results excluded too. */
    PropertyData without(Collection<Observation> dropped) {
        Set<Extent> gone =
                dropped.stream().flatMap(result -> extents(result).stream()).collect(Collectors.toSet());
        return with(result -> result.excluded() || gone.contains(extent(result)));
    }

    /** Of the values behind a test result. */
    List<Extent> extents(Observation result) {
        return extents(result.laboratory(), result.sample(), result.replicate());
    }

    List<Extent> extents(String laboratory, String material, int testResult) {
        int size = new TestResults(data).size();
        return testResult == 0
                ? List.of(new Extent(laboratory, material, 0))
                : IntStream.rangeClosed(1, size)
                        .mapToObj(i -> new Extent(laboratory, material, (testResult - 1) * size + i))
                        .toList();
    }

    static Extent extent(Datum result) {
        return new Extent(result.laboratory(), result.material(), result.replicate());
    }

    /** Determinations are averaged. */
    static List<MaterialData> materials(PropertyData data) {
        return MaterialData.of(data).stream().map(new TestResults(data)::of).toList();
    }

    static List<Observation> observations(PropertyData data) {
        return materials(data).stream()
                .flatMap(MaterialData::results)
                .filter(Datum::usable)
                .map(result -> new Observation(
                        result.laboratory(),
                        result.material(),
                        result.replicate(),
                        Objects.requireNonNull(result.value()).doubleValue()))
                .toList();
    }

    /** Why the results are no duplicates; empty when they are. */
    String surplus() {
        Map<String, Long> sizes = tested.stream()
                .collect(Collectors.groupingBy(Results::cell, LinkedHashMap::new, Collectors.counting()));
        List<String> cells = sizes.entrySet().stream()
                .filter(cell -> cell.getValue() > 2)
                .map(Map.Entry::getKey)
                .toList();
        return cells.isEmpty()
                ? ""
                : "D6300 takes at most two results from a laboratory on a material, and there are more from "
                        + some(cells) + ". Exclude the surplus results, or use E691, which takes any number.";
    }

    /** Which results a transformation cannot take, as a clause; empty when it takes all. */
    String outside(Transformation scale) {
        List<String> outside = tested.stream()
                .filter(result -> !scale.accepts(result.value()))
                .map(result ->
                        BigDecimal.valueOf(result.value()).stripTrailingZeros().toPlainString() + " (" + cell(result)
                                + ")")
                .toList();
        return outside.isEmpty()
                ? ""
                : scale.spec() + " (" + scale.formula() + ") needs results that are " + scale.domain() + ", which "
                        + some(outside) + (outside.size() == 1 ? " is" : " are") + " not";
    }

    private static String cell(Observation result) {
        return "laboratory " + result.laboratory() + " on material " + result.sample();
    }

    static String some(List<String> names) {
        return names.size() <= NAMED
                ? Wording.series(names)
                : String.join(", ", names.subList(0, NAMED)) + " and " + (names.size() - NAMED) + " more";
    }

    private PropertyData with(Predicate<Datum> excluded) {
        return data.with(data.results().stream()
                .map(result -> new Datum(
                        result.laboratory(),
                        result.material(),
                        result.replicate(),
                        result.text(),
                        result.value(),
                        excluded.test(result),
                        result.correctedFrom()))
                .toList());
    }
}
