package interlab.practices.e691;

import interlab.documents.Block;
import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import interlab.practices.IntervalTable;
import interlab.practices.Precision;
import interlab.practices.PropertyData;
import interlab.practices.Wording;
import interlab.statistics.PrecisionIntervals;
import interlab.statistics.e691.PrecisionStatistics;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The precision statistics as tables (21.2, 21.4), and their confidence intervals. */
record PrecisionView(PropertyData property, List<Material> materials, Places places) {
    private static final List<Text> SYMBOLS = List.of(
            Text.notation("s_{r} and s_{R}: repeatability and reproducibility standard deviations."),
            Text.notation("r = 2.8 s_{r} and R = 2.8 s_{R}: the 95 % repeatability and reproducibility limits."));

    List<Precision> outcomes() {
        return materials.stream()
                .map(material -> new Precision(
                        material.name(),
                        material.laboratories(),
                        places.mean().show(material.precision().mean()),
                        places.repeatabilityLimit().show(material.precision().repeatabilityLimit()),
                        places.reproducibilityLimit().show(material.precision().reproducibilityLimit())))
                .toList();
    }

    List<Block> summary() {
        Table table = table(
                "Precision statistics",
                List.of("Average", "s_{x̄}"),
                material -> Table.row(
                        places.mean().show(material.precision().mean()),
                        places.sdOfAverages().show(material.precision().sdOfAverages())),
                List.of(Text.notation("s_{x̄}: standard deviation of the laboratories’ averages.")));
        List<Block> blocks = new ArrayList<>(List.of(table));
        intervals().ifPresent(blocks::add);
        return blocks;
    }

    private Optional<Table> intervals() {
        IntervalTable table = new IntervalTable("Material", "r", "R");
        for (Material material : materials) {
            PrecisionIntervals intervals = material.intervals();
            table.row(material.name())
                    .with(
                            places.repeatabilityLimit(),
                            material.precision().repeatabilityLimit(),
                            intervals.repeatability())
                    .with(
                            places.reproducibilityLimit(),
                            material.precision().reproducibilityLimit(),
                            intervals.reproducibility());
        }
        return table.table(Wording.caption(property, Text.plain("Confidence intervals of r and R")));
    }

    Table statementTable() {
        return table(
                "Precision",
                List.of("Laboratories", "Average"),
                material -> Table.row(
                        String.valueOf(material.laboratories()),
                        places.mean().show(material.precision().mean())),
                List.of());
    }

    /** Both tables begin with the material and end with s_r, s_R, r and R. */
    private Table table(
            String subject, List<String> headers, Function<Material, List<Entry>> middle, List<Text> ownNotes) {
        List<Column> columns = new ArrayList<>(List.of(Column.words("Material")));
        Stream.concat(headers.stream(), Stream.of("s_{r}", "s_{R}", "r", "R"))
                .forEach(header -> columns.add(new Column(Text.notation(header), true)));
        List<List<Entry>> rows = new ArrayList<>();
        for (Material material : materials) {
            PrecisionStatistics precision = material.precision();
            List<Entry> row = new ArrayList<>(Table.row(material.name()));
            row.addAll(middle.apply(material));
            row.addAll(Table.row(
                    places.repeatabilitySd().show(precision.repeatabilitySd()),
                    places.reproducibilitySd().show(precision.reproducibilitySd()),
                    places.repeatabilityLimit().show(precision.repeatabilityLimit()),
                    places.reproducibilityLimit().show(precision.reproducibilityLimit())));
            rows.add(row);
        }
        List<Text> notes = new ArrayList<>(ownNotes);
        notes.addAll(SYMBOLS);
        Warnings.unbalanced(materials).map(Text::plain).ifPresent(notes::add);
        return new Table(Wording.caption(property, Text.plain(subject)), columns, rows, notes);
    }
}
