package interlab.practices.e691;

import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import interlab.practices.PropertyData;
import interlab.practices.ResultColumns;
import interlab.practices.Rounding;
import interlab.practices.Wording;
import interlab.statistics.e691.CellStatistics;
import interlab.statistics.e691.PrecisionStatistics;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** One material's results with the figures computed from them (15.3, Table 2). */
record Worksheet(PropertyData property, Material material, Places places) {
    private static final List<Column> STATISTICS =
            Stream.of("Average", "s", "d", "h", "k").map(Column::figures).toList();

    Table table() {
        ResultColumns results = new ResultColumns(material.data());
        List<Column> columns = new ArrayList<>(List.of(Column.words("Laboratory")));
        columns.addAll(results.columns());
        columns.addAll(STATISTICS);
        Rounding sd = Rounding.ofDeviations(
                property.decimals(), material.cells().values().stream().map(CellStatistics::sd));
        List<List<Entry>> rows = new ArrayList<>();
        material.data().byLaboratory().forEach((laboratory, cell) -> {
            List<Entry> row = new ArrayList<>(Table.row(laboratory));
            row.addAll(results.entries(cell));
            row.addAll(statistics(laboratory, sd));
            rows.add(row);
        });
        List<Text> notes = new ArrayList<>(footing());
        notes.addAll(results.notes());
        return new Table(
                Wording.caption(property, Text.plain("Worksheet for material " + material.name())),
                columns,
                rows,
                notes);
    }

    private List<Entry> statistics(String laboratory, Rounding sd) {
        CellStatistics cell = material.cells().get(laboratory);
        if (cell == null) {
            return Collections.nCopies(STATISTICS.size(), Entry.of(Rounding.MISSING));
        }
        return List.of(
                Entry.of(places.mean().show(cell.mean())),
                Entry.of(sd.show(cell.sd())),
                Entry.of(places.mean().show(cell.deviation())),
                Indicator.H.entry(material.name(), cell),
                Indicator.K.entry(material.name(), cell));
    }

    private List<Text> footing() {
        if (material.data().excluded()) {
            return List.of(Text.plain("All results on this material are excluded, so it has no statistics."));
        }
        PrecisionStatistics precision = material.precision();
        List<Text> lines = new ArrayList<>();
        if (material.laboratories() > 0) {
            lines.add(Text.notation("Average = " + places.mean().show(precision.mean())
                    + ";  s_{x̄} = " + places.sdOfAverages().show(precision.sdOfAverages())
                    + ";  s_{r} = " + places.repeatabilitySd().show(precision.repeatabilitySd())
                    + ";  s_{R} = " + places.reproducibilitySd().show(precision.reproducibilitySd())));
        }
        if (!material.statistics().anova().balanced()) {
            lines.add(Text.plain("The cells differ in size, so the unbalanced form of the formulas was used."));
        }
        material.statistics().gaps().forEach(gap -> lines.add(Text.plain("Note: " + gap.reason() + ".")));
        return lines;
    }
}
