package interlab.practices;

import interlab.statistics.Cell;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that was reported on one material, by laboratory and then by replicate, whatever order it came in. */
public record MaterialData(String name, SortedMap<String, List<Datum>> byLaboratory) {
    /** In the natural order of their names. */
    public static List<MaterialData> of(PropertyData property) {
        Map<String, List<Datum>> byMaterial =
                property.results().stream().collect(Collectors.groupingBy(Datum::material));
        return byMaterial.entrySet().stream()
                .map(material -> new MaterialData(material.getKey(), byLaboratory(material.getValue())))
                .sorted(Comparator.comparing(MaterialData::name, NaturalOrder.INSTANCE))
                .toList();
    }

    private static SortedMap<String, List<Datum>> byLaboratory(List<Datum> results) {
        SortedMap<String, List<Datum>> cells = new TreeMap<>(NaturalOrder.INSTANCE);
        cells.putAll(results.stream()
                .sorted(Comparator.comparingInt(Datum::replicate))
                .collect(Collectors.groupingBy(Datum::laboratory)));
        return cells;
    }

    public Stream<Datum> results() {
        return byLaboratory.values().stream().flatMap(List::stream);
    }

    /** Whether every result was excluded, which takes the material out of the study. */
    public boolean excluded() {
        return results().allMatch(Datum::excluded);
    }

    public boolean excluded(String laboratory) {
        List<Datum> cell = byLaboratory.get(laboratory);
        return cell != null && cell.stream().allMatch(Datum::excluded);
    }

    /** How many results such as "&lt;0.5" stay out of the statistics although nobody excluded them. */
    public long qualified() {
        return results()
                .filter(result -> !result.excluded() && result.value() == null)
                .count();
    }

    /** What enters the statistics: the numerical results that were not excluded. */
    public List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        byLaboratory.forEach((laboratory, results) -> {
            List<BigDecimal> values = new ArrayList<>(results.size());
            for (Datum result : results) {
                if (result.usable()) {
                    values.add(result.value());
                }
            }
            if (!values.isEmpty()) {
                cells.add(Cell.of(laboratory, values));
            }
        });
        return cells;
    }

    public static Optional<String> qualifiedWarning(List<MaterialData> materials) {
        long count = materials.stream().mapToLong(MaterialData::qualified).sum();
        return Wording.about(
                materials.stream().filter(material -> material.qualified() > 0).map(MaterialData::name),
                Wording.count(
                                count,
                                "qualified result (such as a “less than” value) is",
                                "qualified results (such as “less than” values) are")
                        + " left out of the statistics. Nothing is substituted, so the figures describe the"
                        + " numerical results only");
    }
}
