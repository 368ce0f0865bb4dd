package interlab.cli.analyze;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import interlab.practices.Datum;
import interlab.practices.PropertyData;
import interlab.sheets.StudyResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A file's results as a practice takes them, property by property in the order of the file. */
final class StudyProperties {
    private StudyProperties() {}

    static List<PropertyData> of(List<StudyResult> results, Exclusions exclusions) {
        Map<String, List<StudyResult>> byProperty =
                results.stream().collect(groupingBy(StudyResult::property, LinkedHashMap::new, toList()));
        return byProperty.entrySet().stream()
                .map(property -> new PropertyData(
                        property.getKey(),
                        "",
                        usualPlaces(property.getValue()),
                        property.getValue().stream()
                                .map(result -> datum(result, exclusions.cover(result)))
                                .toList(),
                        Map.of()))
                .toList();
    }

    /** A file does not say how many places were asked for, so the most common number stands in; on a tie, the larger. */
    private static int usualPlaces(List<StudyResult> results) {
        Map<Integer, Long> counts = results.stream()
                .map(result -> result.value().number())
                .filter(Objects::nonNull)
                .collect(groupingBy(number -> Math.max(0, number.scale()), counting()));
        return counts.entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    private static Datum datum(StudyResult result, boolean excluded) {
        return new Datum(
                result.laboratory(),
                result.material(),
                result.replicate(),
                result.value().text(),
                result.value().number(),
                excluded,
                null);
    }
}
