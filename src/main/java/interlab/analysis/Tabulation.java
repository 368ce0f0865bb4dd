package interlab.analysis;

import interlab.design.Property;
import interlab.practices.Datum;
import interlab.practices.PropertyAnalysis;
import interlab.sheets.ExportTable;
import interlab.sheets.ReportedValue;
import interlab.sheets.StudyResult;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A study's data and figures as flat tables, by code, for a spreadsheet or a statistics program. */
final class Tabulation {
    private Tabulation() {}

    /** As reported. The decisions in force stand in columns of their own, which an import ignores. */
    static ExportTable data(StudyAnalysis analysis) {
        List<StudyResult> results = new ArrayList<>();
        List<String> units = new ArrayList<>();
        List<String> decisions = new ArrayList<>();
        for (Property property : analysis.design().properties()) {
            Iterator<Datum> decided = analysis.of(property).data().results().iterator();
            for (Dataset.Version version : analysis.data().versions(property)) {
                if (version.current()) {
                    Datum sent = version.datum();
                    results.add(new StudyResult(
                            sent.laboratory(),
                            sent.material(),
                            sent.replicate(),
                            property.name(),
                            new ReportedValue(version.typed(), sent.value())));
                    units.add(property.unit());
                    decisions.add(decision(decided.next()));
                }
            }
        }
        return ExportTable.ofResults(results).withColumn("unit", units).withColumn("decision", decisions);
    }

    private static String decision(Datum result) {
        return result.excluded() ? "excluded" : result.correctedFrom() != null ? "corrected to " + result.text() : "";
    }

    /** One table for each list in the practice's figures, such as materials and cells, under the names of the JSON. */
    static List<ExportTable> statistics(StudyAnalysis analysis) {
        Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
        for (PropertyAnalysis each : analysis.all()) {
            collect(each.figures(), Map.of("property", each.data().name()), tables);
        }
        return tables.entrySet().stream()
                .map(table -> table(table.getKey(), table.getValue()))
                .toList();
    }

    private static void collect(
            Map<?, ?> parent, Map<String, Object> keys, Map<String, List<Map<String, Object>>> tables) {
        parent.forEach((name, value) -> {
            for (Object item : value instanceof List<?> list ? list : List.of()) {
                if (item instanceof Map<?, ?> object) {
                    Map<String, Object> row = new LinkedHashMap<>(keys);
                    flatten("", object, row);
                    tables.computeIfAbsent(String.valueOf(name), table -> new ArrayList<>())
                            .add(row);
                    // An object's first entry names it.
                    Map<String, Object> deeper = new LinkedHashMap<>(keys);
                    flatten("", Map.ofEntries(object.entrySet().iterator().next()), deeper);
                    collect(object, deeper, tables);
                }
            }
        });
    }

    private static void flatten(String prefix, Map<?, ?> object, Map<String, Object> row) {
        object.forEach((name, value) -> {
            if (value instanceof Map<?, ?> inner) {
                flatten(prefix + name + ".", inner, row);
            } else if (value instanceof List<?> list) {
                if (list.stream().noneMatch(Map.class::isInstance)) {
                    row.put(prefix + name, list.stream().map(String::valueOf).collect(Collectors.joining(" ")));
                }
            } else {
                row.put(prefix + name, value == null ? "" : value);
            }
        });
    }

    private static ExportTable table(String name, List<Map<String, Object>> rows) {
        List<String> headings =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        return new ExportTable(
                name,
                headings,
                rows.stream()
                        .map(row -> headings.stream()
                                .map(heading -> row.getOrDefault(heading, ""))
                                .toList())
                        .toList());
    }
}
