package interlab.importing;

import interlab.design.Property;
import interlab.documents.Facts;
import interlab.documents.Table;
import interlab.documents.Text;
import interlab.platform.Words;
import interlab.practices.NaturalOrder;
import interlab.sheets.Reading;
import interlab.sheets.StudyResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a file says of its study. Laboratories and materials are in natural order, properties in that of the file. */
public record Contents(
        List<StudyResult> results, List<String> laboratories, List<String> materials, List<Property> properties) {
    private static final int MOST_LABORATORIES = 1000;
    private static final int MOST_MATERIALS = 300;
    private static final int MOST_PROPERTIES = 1000;
    private static final int HIGHEST_REPLICATE = 999;
    private static final int CELLS_SHOWN = 400;

    static Contents of(Reading<StudyResult> reading) {
        List<StudyResult> results = reading.results();
        List<Property> properties = new ArrayList<>();
        results.stream()
                .collect(Collectors.groupingBy(StudyResult::property, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, own) -> properties.add(new Property(
                        properties.size() + 1,
                        name,
                        reading.units().getOrDefault(name, ""),
                        Math.min(StudyResult.usualPlaces(own), Property.MAX_DECIMALS))));
        return new Contents(
                results, names(results, StudyResult::laboratory), names(results, StudyResult::material), properties);
    }

    /** Such counts nearly always mean that a column was taken for something that it is not. */
    public List<String> obstacles() {
        List<String> obstacles = new ArrayList<>();
        limit(obstacles, laboratories.size(), MOST_LABORATORIES, "laboratories");
        limit(obstacles, materials.size(), MOST_MATERIALS, "materials");
        limit(obstacles, properties.size(), MOST_PROPERTIES, "properties");
        limit(
                obstacles,
                results.stream().mapToInt(StudyResult::replicate).max().orElse(0),
                HIGHEST_REPLICATE,
                "replicates");
        return obstacles;
    }

    /** The most common number of results in a cell; on a tie, the larger. */
    int replicates() {
        return cells().values().stream()
                .collect(Collectors.groupingBy(List::size, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    public Facts facts() {
        return Facts.of(
                "Results",
                        String.format(Locale.US, "%,d", results.size()) + ", usually " + replicates()
                                + " per laboratory and material",
                "Laboratories", laboratories.size() + ": " + String.join("; ", laboratories),
                "Materials", materials.size() + ": " + String.join("; ", materials));
    }

    /** The numbers as they were understood. */
    public Table table() {
        Map<List<String>, List<StudyResult>> cells = cells();
        int from = properties.size() > 1 ? 0 : 1;
        List<List<Table.Entry>> rows = cells.entrySet().stream()
                .limit(CELLS_SHOWN)
                .map(cell -> Stream.concat(cell.getKey().stream().skip(from), Stream.of(shown(cell.getValue())))
                        .map(Table.Entry::of)
                        .toList())
                .toList();
        return new Table(
                Text.plain(""),
                Stream.of("Property", "Material", "Laboratory", "Results")
                        .skip(from)
                        .map(Table.Column::words)
                        .toList(),
                rows,
                cells.size() > CELLS_SHOWN
                        ? List.of(Text.plain(
                                "The first " + CELLS_SHOWN + " of " + Words.count(cells.size(), "cell") + "."))
                        : List.of());
    }

    private static String shown(List<StudyResult> cell) {
        return cell.stream()
                .sorted(Comparator.comparingInt(StudyResult::replicate))
                .map(result -> result.value().understood())
                .collect(Collectors.joining(";  "));
    }

    private Map<List<String>, List<StudyResult>> cells() {
        return results.stream()
                .collect(Collectors.groupingBy(
                        result -> List.of(result.property(), result.material(), result.laboratory()),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    private static void limit(List<String> obstacles, int found, int most, String what) {
        if (found > most) {
            obstacles.add("The file seems to have " + found + " " + what + ", and a study can have " + most
                    + ". Check what each column is.");
        }
    }

    private static List<String> names(List<StudyResult> results, Function<StudyResult, String> name) {
        return results.stream()
                .map(name)
                .distinct()
                .sorted(NaturalOrder.INSTANCE)
                .toList();
    }
}
