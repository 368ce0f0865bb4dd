package interlab.practices.d2777;

import interlab.practices.DesignOutline.Planned;
import interlab.practices.NaturalOrder;
import interlab.practices.Sample;
import interlab.practices.Sample.Kind;
import interlab.practices.Wording;
import interlab.statistics.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The samples that a design has in one matrix.
 *
 * @param pairs by name
 */
record PlannedMatrix(String name, SortedMap<String, List<Planned>> pairs, boolean background) {
    /** The matrices that have samples for pairs. */
    static List<PlannedMatrix> allOf(List<Planned> samples) {
        SortedMap<String, SortedMap<String, List<Planned>>> matrices = new TreeMap<>(NaturalOrder.INSTANCE);
        Set<String> backgrounds = new HashSet<>();
        for (Planned planned : samples) {
            Sample sample = planned.sample();
            if (sample.kind() == Kind.BACKGROUND) {
                backgrounds.add(sample.matrix());
            } else if (sample.kind() == Kind.PAIRED) {
                matrices.computeIfAbsent(sample.matrix(), key -> new TreeMap<>(NaturalOrder.INSTANCE))
                        .computeIfAbsent(sample.pair(), key -> new ArrayList<>())
                        .add(planned);
            }
        }
        return matrices.entrySet().stream()
                .map(each -> new PlannedMatrix(each.getKey(), each.getValue(), backgrounds.contains(each.getKey())))
                .toList();
    }

    String title() {
        return name.isEmpty() ? "the study" : name;
    }

    private Stream<Map.Entry<String, List<Planned>>> complete() {
        return pairs.entrySet().stream().filter(PlannedMatrix::isComplete);
    }

    private static boolean isComplete(Map.Entry<String, List<Planned>> pair) {
        return !pair.getKey().isEmpty() && pair.getValue().size() == 2;
    }

    long completePairs() {
        return complete().count();
    }

    /** "pair 2 in Wastewater has 1 sample". */
    Stream<String> incomplete() {
        return pairs.entrySet().stream()
                .filter(pair -> !isComplete(pair))
                .map(pair -> pair.getKey().isEmpty()
                        ? title() + " has " + Wording.count(pair.getValue().size(), "sample", "samples") + " in no pair"
                        : "pair " + locate(pair.getKey()) + " has "
                                + Wording.count(pair.getValue().size(), "sample", "samples"));
    }

    /** The difference in percent of the pair's average (7.3.1), by pair, where both concentrations are given. */
    Map<String, BigDecimal> differences() {
        Map<String, BigDecimal> differences = new LinkedHashMap<>();
        complete().forEach(pair -> {
            BigDecimal one = pair.getValue().get(0).level();
            BigDecimal other = pair.getValue().get(1).level();
            if (one != null && other != null) {
                BigDecimal twice = Decimals.times(one.subtract(other).abs(), 200);
                differences.put(
                        locate(pair.getKey()), Decimals.divide(twice, one.abs().add(other.abs())));
            }
        });
        return differences;
    }

    long duplicates() {
        return differences().values().stream()
                .filter(difference -> difference.signum() == 0)
                .count();
    }

    Stream<BigDecimal> concentrations() {
        return pairs.values().stream().flatMap(List::stream).flatMap(planned -> Stream.ofNullable(planned.level()));
    }

    private String locate(String pair) {
        return name.isEmpty() ? pair : pair + " in " + name;
    }
}
