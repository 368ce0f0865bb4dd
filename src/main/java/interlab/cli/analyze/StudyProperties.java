package interlab.cli.analyze;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import interlab.practices.Datum;
import interlab.practices.PropertyData;
import interlab.sheets.StudyResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A file's results as a practice takes them, property by property in the order of the file. */
final class StudyProperties {
    private StudyProperties() {}

    static List<PropertyData> of(List<StudyResult> results, Exclusions exclusions) {
        Map<String, List<StudyResult>> byProperty =
                results.stream().collect(groupingBy(StudyResult::property, LinkedHashMap::new, toList()));
        return List.copyOf(byProperty.entrySet()).parallelStream()
                .map(property -> new PropertyData(
                        property.getKey(),
                        "",
                        StudyResult.usualPlaces(property.getValue()),
                        property.getValue().stream()
                                .map(result -> datum(result, exclusions.cover(result)))
                                .toList(),
                        Map.of()))
                .toList();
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
