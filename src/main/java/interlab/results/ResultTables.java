package interlab.results;

import interlab.design.Design;
import interlab.design.Material;
import interlab.design.Property;
import interlab.design.ReferenceValues;
import interlab.design.References;
import interlab.documents.Table;
import interlab.documents.Text;
import interlab.practices.Rounding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One laboratory's results, laid out for the person who has to check them. */
final class ResultTables {
    private ResultTables() {}

    /** In test order, like the sheet that they were copied from. */
    static Table byTest(Worklist work, Changes changes) {
        List<Property> properties = work.design().properties();
        boolean numbered = work.numbered();
        List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.words("Label")));
        if (numbered) {
            columns.add(Table.Column.figures("Result no."));
        }
        properties.forEach(property -> columns.add(Table.Column.figures(property.heading())));
        boolean revised = !changes.before().isEmpty() && !changes.fresh().isEmpty();
        if (revised) {
            columns.add(Table.Column.words("Change"));
        }
        List<List<Table.Entry>> rows = new ArrayList<>();
        for (Worklist.Test test : work.tests()) {
            List<Table.Entry> row =
                    new ArrayList<>(numbered ? Table.row(test.label(), work.number(test)) : Table.row(test.label()));
            properties.forEach(property ->
                    row.add(Table.Entry.of(shown(changes.after().get(test.slot(property)), test))));
            if (revised) {
                row.add(Table.Entry.of(change(properties, test, changes)));
            }
            rows.add(row);
        }
        return new Table(Text.plain(""), columns, rows, List.of());
    }

    /** By material with the replicates side by side, where a slip stands out (E691 14.3). */
    static Table byMaterial(Design design, Changes changes) {
        int replicates = design.replication().values();
        List<Table.Column> columns =
                new ArrayList<>(List.of(Table.Column.words("Material"), Table.Column.words("Property")));
        IntStream.rangeClosed(1, replicates)
                .forEach(replicate -> columns.add(
                        Table.Column.figures("Result " + design.replication().name(replicate))));
        List<List<Table.Entry>> rows = new ArrayList<>();
        for (Property property : design.properties()) {
            for (Material material : design.materials()) {
                // One nominal level serves all properties, and would mislead beside results in another unit.
                boolean applies = design.properties().size() == 1
                        || (!property.unit().isEmpty() && material.level().endsWith(property.unit()));
                String name = material.letter() + ", " + material.name()
                        + (material.level().isEmpty() || !applies ? "" : " (" + material.level() + ")");
                List<Table.Entry> row = new ArrayList<>(Table.row(name, property.heading()));
                for (int replicate = 1; replicate <= replicates; replicate++) {
                    Slot slot = new Slot(property.id(), material.id(), replicate);
                    Reported now = changes.after().get(slot);
                    Reported was = changes.before().get(slot);
                    row.add(Table.Entry.of(
                            now == null
                                    ? Rounding.MISSING
                                    : now.value().understood()
                                            + (was == null || was.equals(now)
                                                    ? ""
                                                    : " (was " + was.value().understood() + ")")));
                }
                rows.add(row);
            }
        }
        return new Table(Text.plain(""), columns, rows, List.of());
    }

    /** What was added to each of the laboratory's samples, which it may know once the data are closed (D2777 X3). */
    static Optional<Table> trueValues(Worklist work) {
        // A revision may be changing them, and nobody has approved that yet.
        if (!work.study().dataClosed()
                || work.study().revising()
                || !work.study().traits().paired()) {
            return Optional.empty();
        }
        Function<Property, ReferenceValues> references = References.of(work.study());
        List<Property> properties = work.design().properties();
        List<List<Table.Entry>> rows = new ArrayList<>();
        for (Worklist.Test test : work.tests()) {
            Material material = work.design().material(test.materialId());
            rows.add(Stream.concat(
                            Stream.of(test.label(), material.name()),
                            properties.stream()
                                    .map(property -> references.apply(property).of(material)))
                    .map(text -> Table.Entry.of(text.isEmpty() ? Rounding.MISSING : text))
                    .toList());
        }
        return Optional.of(new Table(
                Text.plain(""),
                Stream.concat(
                                Stream.of("Label", "Sample").map(Table.Column::words),
                                properties.stream().map(Property::heading).map(Table.Column::figures))
                        .toList(),
                rows,
                List.of()));
    }

    private static String shown(@Nullable Reported reported, Worklist.Test test) {
        if (reported == null) {
            return Rounding.MISSING;
        }
        return reported.value().understood()
                + (reported.label().equals(test.label()) ? "" : " (from " + reported.label() + ")");
    }

    private static String change(List<Property> properties, Worklist.Test test, Changes changes) {
        List<String> parts = new ArrayList<>();
        for (Property property : properties) {
            Reported now = changes.after().get(test.slot(property));
            Reported was = changes.before().get(test.slot(property));
            if (now != null && !now.equals(was)) {
                parts.add((properties.size() > 1 ? property.name() + ": " : "")
                        + (was == null ? "added" : "was " + was.value().understood()));
            }
        }
        return String.join("; ", parts);
    }
}
