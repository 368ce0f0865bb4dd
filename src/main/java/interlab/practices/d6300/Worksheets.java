package interlab.practices.d6300;

import interlab.documents.Block;
import interlab.documents.Paragraph;
import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import interlab.practices.MaterialData;
import interlab.practices.NaturalOrder;
import interlab.practices.ResultColumns;
import interlab.practices.Rounding;
import interlab.practices.TestResults;
import interlab.statistics.Transformation;
import interlab.statistics.d6300.Duplicate;
import interlab.statistics.d6300.FilledArray;
import interlab.statistics.d6300.ResultArray;
import interlab.statistics.d6300.TwoWayAnova;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each material's results with their transformed figures, then the laboratories' averages. */
final class Worksheets {
    private final Evaluation study;
    private final ResultArray array;
    private final @Nullable FilledArray filled;
    private final Set<String> laboratories;
    private final Rounding places;

    Worksheets(Evaluation study) {
        this.study = study;
        array = new ResultArray(study.kept(), study.scales().between());
        filled = FilledArray.of(array).orElse(null);
        laboratories = Set.copyOf(array.laboratories());
        places = transformed()
                ? new Rounding(0)
                        .showing(2, TwoWayAnova.repeats(array).stream().map(repeats -> Estimates.finite(repeats.sd())))
                : new Rounding(study.data().decimals() + 1);
    }

    private boolean transformed() {
        return !study.scales().between().equals(Transformation.NONE);
    }

    List<Block> blocks() {
        TestResults results = new TestResults(study.data());
        List<Block> blocks = new ArrayList<>();
        blocks.add(Paragraph.note(
                "Each row is a cell: one laboratory’s results on one material. The difference is that between its two results, and"
                        + " the deviation that of its average from the material’s."
                        + (transformed()
                                ? " These three are on the transformed scale, "
                                        + study.scales().between().formula() + "."
                                : "")));
        for (MaterialData material : MaterialData.of(study.data())) {
            if (results.averaged()) {
                blocks.add(results.table(material));
            }
            blocks.add(table(results.of(material), results.averaged()));
        }
        if (filled != null) {
            blocks.add(averages(filled));
        }
        return blocks;
    }

    private Table table(MaterialData material, boolean averaged) {
        ResultColumns results = new ResultColumns(material);
        Map<String, Duplicate> cells =
                array.cells(material.name()).stream().collect(Collectors.toMap(Duplicate::laboratory, cell -> cell));
        double mean = array.mean(material.name());
        List<List<Entry>> rows = new ArrayList<>();
        material.byLaboratory().forEach((laboratory, reported) -> {
            Duplicate cell = cells.get(laboratory);
            List<Entry> figures = cell == null
                    ? Table.row(Rounding.MISSING, Rounding.MISSING, Rounding.MISSING)
                    : Table.row(
                            places.show(cell.mean()),
                            places.show(cell.complete() ? cell.difference() : null),
                            places.show(cell.mean() - mean));
            rows.add(Stream.of(Table.row(laboratory), results.entries(reported), figures)
                    .flatMap(List::stream)
                    .toList());
        });
        List<Text> notes = new ArrayList<>(averaged ? List.of() : results.notes());
        if (filled != null && !cells.isEmpty()) {
            laboratories.stream()
                    .filter(laboratory -> !cells.containsKey(laboratory))
                    .sorted(NaturalOrder.INSTANCE)
                    .forEach(laboratory -> notes.add(Text.plain("Laboratory " + laboratory
                            + " has no result that counts. The sum of its pair is estimated as "
                            + places.show(2 * Objects.requireNonNull(filled).fitted(laboratory, material.name()))
                            + " (7.5.2).")));
        }
        return new Table(
                study.caption("Worksheet for material " + material.name()),
                Stream.of(
                                List.of(Column.words("Laboratory")),
                                results.columns(),
                                Stream.of(transformed() ? "Average of y" : "Average", "Difference", "Deviation")
                                        .map(Column::figures)
                                        .toList())
                        .flatMap(List::stream)
                        .toList(),
                rows,
                notes);
    }

    private Table averages(FilledArray fit) {
        List<String> samples = array.samples();
        return new Table(
                study.caption("Laboratories’ averages over all materials"),
                List.of(
                        Column.words("Laboratory"),
                        Column.figures(transformed() ? "Average of y" : "Average"),
                        Column.figures("Deviation")),
                laboratories.stream()
                        .sorted(NaturalOrder.INSTANCE)
                        .map(laboratory -> Table.row(
                                laboratory,
                                places.show(samples.stream()
                                        .mapToDouble(sample -> fit.fitted(laboratory, sample))
                                        .average()
                                        .orElseThrow()),
                                places.show(fit.deviation(laboratory))))
                        .toList(),
                List.of(Text.plain("Estimates stand in for empty cells, and a lone result for its partner.")));
    }
}
