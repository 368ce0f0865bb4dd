package interlab.causes;

import interlab.practices.Datum;
import interlab.practices.Extent;
import interlab.practices.MaterialData;
import interlab.practices.NaturalOrder;
import interlab.practices.PropertyData;
import interlab.practices.Sample;
import interlab.practices.TestResults;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/** A property's usable results as cells, by material and by laboratory. */
final class Layout {
    /** Fewer other laboratories say too little about what is usual. */
    static final int FEWEST_PEERS = 4;

    /** Beyond this many digits on either side of the point, squares leave the range of a double. */
    private static final int MOST_DIGITS = 60;

    private final PropertyData data;
    private final Map<String, Map<String, Readings>> byMaterial = new LinkedHashMap<>();
    private final Map<String, Integer> places = new HashMap<>();
    private final SortedSet<String> laboratories = new TreeSet<>(NaturalOrder.INSTANCE);
    private final Map<String, List<Peers>> compared = new HashMap<>();
    private final int size;

    /** What an outlier test has rejected stays in, since its step still shows and still wants a cause. */
    Layout(PropertyData data, List<Extent> rejected) {
        this.data = data;
        List<Datum> usable = data.results().stream()
                .filter(result -> usable(result, rejected))
                .toList();
        size = usable.size();
        int determinations = new TestResults(data).size();
        List<Map<String, Readings>> materials = new ArrayList<>();
        for (MaterialData material : MaterialData.of(data.with(usable))) {
            Map<String, Readings> cells = new LinkedHashMap<>();
            material.byLaboratory()
                    .forEach((laboratory, results) -> cells.put(laboratory, new Readings(results, determinations)));
            if (cells.size() > FEWEST_PEERS) {
                materials.add(cells);
                laboratories.addAll(cells.keySet());
                places.put(material.name(), (int) Math.ceil(median(cells, Readings::places)));
            }
        }
        materials.sort(Comparator.comparingDouble(cells -> median(cells, Readings::mean)));
        materials.forEach(
                cells -> byMaterial.put(cells.values().iterator().next().material(), cells));
    }

    private static double median(Map<String, Readings> cells, ToDoubleFunction<Readings> figure) {
        return StatUtils.percentile(cells.values().stream().mapToDouble(figure).toArray(), 50);
    }

    private static boolean usable(Datum result, List<Extent> rejected) {
        BigDecimal value = result.value();

        return value != null
                && value.scale() <= MOST_DIGITS
                && value.precision() - value.scale() <= MOST_DIGITS
                && (!result.excluded() || rejected.stream().anyMatch(extent -> extent.covers(result)));
    }

    private boolean is(String material, Sample.Kind kind) {
        return sample(material).filter(sample -> sample.kind() == kind).isPresent();
    }

    private Optional<Sample> sample(String material) {
        return Optional.ofNullable(data.setting().samples().get(material));
    }

    boolean background(String material) {
        return is(material, Sample.Kind.BACKGROUND);
    }

    /** Whether two different materials make a Youden pair. */
    boolean partners(String material, String other) {
        return is(material, Sample.Kind.PAIRED) && sample(material).equals(sample(other));
    }

    /** By rising level. */
    Set<String> materials() {
        return byMaterial.keySet();
    }

    SortedSet<String> laboratories() {
        return laboratories;
    }

    /** By laboratory. */
    Map<String, Readings> cells(String material) {
        return byMaterial.getOrDefault(material, Map.of());
    }

    int places(String material) {
        return places.getOrDefault(material, 0);
    }

    /** A laboratory's cells by rising level, each with the others on its material. */
    List<Peers> of(String laboratory) {
        return compared.computeIfAbsent(
                laboratory,
                key -> byMaterial.values().stream()
                        .filter(cells -> cells.containsKey(laboratory))
                        .map(cells -> {
                            Readings cell = Objects.requireNonNull(cells.get(laboratory));
                            List<Readings> others = new ArrayList<>(cells.values());
                            others.remove(cell);
                            return new Peers(cell, others, places(cell.material()));
                        })
                        .toList());
    }

    /** The more results there are, the farther out one has to be. */
    double strayChance() {
        return Chance.OF_A_STRAY / Math.max(1, size);
    }

    double patternChance() {
        return Chance.OF_A_PATTERN / Math.max(1, laboratories.size());
    }
}
