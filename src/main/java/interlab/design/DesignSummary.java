package interlab.design;

import interlab.documents.Facts;
import interlab.documents.Table;
import interlab.documents.Text;
import interlab.platform.Words;
import interlab.study.Study;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The design as the advisor and the report's readers see it. Laboratories never do. */
public final class DesignSummary {
    private DesignSummary() {}

    public static Facts method(Study study, Design design) {
        TestMethod method = design.method();
        return Facts.of(
                "Test method", method.citation(),
                "Committee", method.committee(),
                "Scope", method.scope(),
                "One test result is", method.testResult(),
                "Practice", study.practice().designation());
    }

    public static Table properties(Design design) {
        return new Table(
                Text.plain("Properties"),
                List.of(
                        Table.Column.words("Property"),
                        Table.Column.words("Unit"),
                        Table.Column.figures("Decimal places")),
                design.properties().stream()
                        .map(property ->
                                Table.row(property.name(), property.unit(), Integer.toString(property.decimals())))
                        .toList(),
                List.of());
    }

    /** Without the columns that nobody filled in. */
    public static Table materials(Design design) {
        Map<String, Function<Material, String>> columns = new LinkedHashMap<>();
        columns.put("Material", Material::letter);
        columns.put("Description", Material::name);
        columns.put("Nominal level", Material::level);
        columns.put("Supplier", Material::supplier);
        // A matrix has one preparation for all its samples.
        columns.put(
                "Preparation",
                material -> design.materials().stream()
                        .takeWhile(other -> other.id() != material.id())
                        .filter(other -> material.preparation().length() > 40
                                && other.preparation().equals(material.preparation()))
                        .findFirst()
                        .map(first -> "As " + first.letter())
                        .orElse(material.preparation()));
        columns.values().removeIf(text -> design.materials().stream().map(text).allMatch(String::isEmpty));
        return new Table(
                Text.plain("Materials"),
                columns.keySet().stream().map(Table.Column::words).toList(),
                design.materials().stream()
                        .map(each -> columns.values().stream()
                                .map(text -> Table.Entry.of(text.apply(each)))
                                .toList())
                        .toList(),
                List.of());
    }

    public static Facts replication(Design design) {
        Replication replication = design.replication();
        return Facts.of(
                "Replicates",
                Words.count(replication.replicates(), "test result") + " per laboratory and material",
                "Determinations",
                replication.describeDeterminations(),
                "Test units",
                replication.describeUnits(),
                "Duplicates",
                replication.blindDuplicates() ? "Blind: under coded labels, and mixed into the test order" : "",
                "Pilot",
                replication.pilot() == null ? "" : replication.pilot().describe(),
                "Spares",
                replication.sparePercent() + " % more units than the laboratories need");
    }
}
