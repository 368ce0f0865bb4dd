package interlab.design;

import interlab.documents.Facts;
import interlab.documents.Table;
import interlab.documents.Text;
import interlab.platform.Words;
import interlab.study.Study;
import java.util.List;
import java.util.stream.Stream;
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
                List.of(Table.Column.words("Property"), Table.Column.words("Unit"), Table.Column.figures("Decimal places")),
                design.properties().stream()
                        .map(property -> Table.row(property.name(), property.unit(), Integer.toString(property.decimals())))
                        .toList(),
                List.of());
    }

    public static Table materials(Design design) {
        return new Table(
                Text.plain("Materials"),
                Stream.of("Material", "Description", "Nominal level", "Supplier", "Preparation").map(Table.Column::words).toList(),
                design.materials().stream()
                        .map(each -> Table.row(each.letter(), each.name(), each.level(), each.supplier(), each.preparation()))
                        .toList(),
                List.of());
    }

    public static Facts replication(Design design) {
        Replication replication = design.replication();
        return Facts.of(
                "Replicates", Words.count(replication.replicates(), "test result") + " per laboratory and material",
                "Test units", replication.describeUnits(),
                "Spares", replication.sparePercent() + " % more units than the laboratories need");
    }
}
