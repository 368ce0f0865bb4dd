package interlab.approval;

import interlab.analysis.StudyAnalysis;
import interlab.design.Property;
import interlab.documents.Table;
import interlab.platform.Digests;
import interlab.statement.Statement;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a final approval covers, as one digest for each part, so that a change can be named. The report number is not
 * among it.
 *
 * @param tables the figures as the advisor saw them
 */
public record Substance(Map<String, String> digests, List<Table> tables) {

    public static Substance of(Statement statement) {
        StudyAnalysis analysis = statement.analysis();
        List<Property> properties = analysis.design().properties();
        List<Table> tables = statement.tables();
        Map<String, Object> parts = Map.of(
                "design",
                analysis.design(),
                "data",
                properties.stream().map(analysis.data()::results).toList(),
                "reference values",
                properties.stream().map(analysis::references).toList(),
                "decisions",
                analysis.inForce(),
                "transformations",
                properties.stream().map(analysis::scales).toList(),
                "figures",
                tables.stream().map(Substance::figures).toList(),
                "statement",
                statement.prose());
        Map<String, String> digests = new TreeMap<>();
        parts.forEach((name, part) -> digests.put(name, Digests.ofJson(part)));
        return new Substance(digests, tables);
    }

    /** Without captions and notes, whose wording a later version may improve. */
    private static List<List<String>> figures(Table table) {
        return table.rows().stream()
                .map(row -> row.stream().map(Table.Entry::text).toList())
                .toList();
    }

    /** Those whose figures the other does not have. */
    List<Table> tablesUnlike(Substance other) {
        List<List<List<String>>> others =
                other.tables.stream().map(Substance::figures).toList();
        return tables.stream().filter(table -> !others.contains(figures(table))).toList();
    }

    public String digest() {
        return Digests.ofJson(digests);
    }

    /** The names of the parts that differ. */
    public List<String> changedSince(Substance earlier) {
        return digests.entrySet().stream()
                .filter(part -> !part.getValue().equals(earlier.digests.get(part.getKey())))
                .map(Map.Entry::getKey)
                .toList();
    }
}
