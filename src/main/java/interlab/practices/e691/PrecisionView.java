package interlab.practices.e691;

import interlab.documents.Block;
import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import interlab.practices.LevelChart;
import interlab.practices.Precision;
import interlab.practices.PropertyData;
import interlab.practices.Wording;
import interlab.statistics.e691.PrecisionStatistics;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The precision statistics as tables (21.2, 21.4) and against level (21.3). */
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
        new LevelChart<>(
                        materials,
                        Material::name,
                        material -> material.precision().mean())
                .with("Repeatability", material -> material.precision().repeatabilitySd())
                .with("Reproducibility", material -> material.precision().reproducibilitySd())
                .chart(
                        property,
                        Text.notation("s_{r} and s_{R} against level"),
                        Wording.withUnit("Standard deviation", property))
                .ifPresent(blocks::add);
        return blocks;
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
