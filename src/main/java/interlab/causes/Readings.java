package interlab.causes;

import interlab.practices.Datum;
import interlab.practices.Wording;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Numerical values from one laboratory on one material: a cell, or a part of one. Never empty. */
final class Readings {
    private final List<Datum> results;
    private final int determinations;

    private final double mean;
    private final double variance;
    private final int tests;

    Readings(List<Datum> results, int determinations) {
        this.results = results;
        this.determinations = determinations;

        double[] values = results.stream()
                .mapToDouble(result -> value(result).doubleValue())
                .toArray();
        mean = StatUtils.mean(values);
        variance = StatUtils.variance(values, mean);
        tests = determinations == 1 ? results.size() : byTest().size();
    }

    static BigDecimal value(Datum result) {
        return Objects.requireNonNull(result.value());
    }

    List<Datum> results() {
        return results;
    }

    String laboratory() {
        return results.get(0).laboratory();
    }

    String material() {
        return results.get(0).material();
    }

    int size() {
        return results.size();
    }

    /** How many test results these values belong to. Determinations of one are not independent. */
    int tests() {
        return tests;
    }

    double mean() {
        return mean;
    }

    /** Of the values; zero for a single one. */
    double variance() {
        return variance;
    }

    /** Of the test results, as k compares them. */
    double testVariance() {
        return determinations == 1
                ? variance
                : StatUtils.variance(
                        byTest().stream().mapToDouble(test -> part(test).mean).toArray());
    }

    boolean identical() {
        return size() > 1 && results.stream().allMatch(result -> value(result).compareTo(value(results.get(0))) == 0);
    }

    /** The most decimal places written. */
    int places() {
        return results.stream().mapToInt(result -> value(result).scale()).reduce(0, Math::max);
    }

    /** What could have gone wrong by itself: each value, and each test result that is an average. */
    List<Readings> parts() {
        return Stream.concat(results.stream().map(List::of), byTest().stream())
                .distinct()
                .filter(part -> part.size() < size())
                .map(this::part)
                .toList();
    }

    Readings without(Readings part) {
        return part(results.stream()
                .filter(result -> !part.results.contains(result))
                .toList());
    }

    /** "148.30", or "the 3 results" when there are several. */
    String name() {
        return size() == 1 ? results.get(0).text() : "the " + size() + " results";
    }

    String texts() {
        return Wording.series(results.stream().map(Datum::text).toList());
    }

    private Readings part(List<Datum> some) {
        return new Readings(some, determinations);
    }

    private Collection<List<Datum>> byTest() {
        return results.stream()
                .collect(Collectors.groupingBy(
                        result -> Math.floorDiv(result.replicate() - 1, determinations),
                        TreeMap::new,
                        Collectors.toList()))
                .values();
    }
}
