package interlab.report;

import interlab.analysis.StudyAnalysis;
import interlab.design.Material;
import interlab.design.Property;
import interlab.design.Replication;
import interlab.documents.Block;
import interlab.documents.Mark;
import interlab.documents.Paragraph;
import interlab.documents.Table;
import interlab.documents.Text;
import interlab.practices.Datum;
import interlab.practices.NaturalOrder;
import interlab.practices.PropertyData;
import interlab.practices.Rounding;
import interlab.practices.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Every result by code, with corrections and exclusions marked and what they replaced in the notes. */
final class RawData {
    private static final int MOST_ACROSS = 8;

    private RawData() {}

    static List<Block> of(StudyAnalysis analysis) {
        List<Block> tables = new ArrayList<>(
                List.of(
                        Paragraph.note(
                                "Spreadsheets drop trailing zeros, so a result has as many decimal places as its laboratory’s others, up to those that the protocol asks for.")));
        List<String> letters =
                analysis.design().materials().stream().map(Material::letter).toList();
        // Parts of equal width, so that no table is left with one column.
        int parts = Math.max(1, (letters.size() + MOST_ACROSS - 1) / MOST_ACROSS);
        int across = (letters.size() + parts - 1) / parts;
        for (Property property : analysis.design().properties()) {
            for (int from = 0; from < letters.size(); from += across) {
                tables.add(table(analysis, property, letters.subList(from, Math.min(from + across, letters.size()))));
            }
        }
        return tables;
    }

    private static Table table(StudyAnalysis analysis, Property property, List<String> letters) {
        PropertyData data = analysis.of(property).data();
        Replication replication = analysis.design().replication();
        Map<String, Map<Integer, Map<String, Datum>>> byLaboratory = new TreeMap<>(NaturalOrder.INSTANCE);
        List<Text> notes = new ArrayList<>();
        for (Datum result : data.results()) {
            byLaboratory
                    .computeIfAbsent(result.laboratory(), code -> new TreeMap<>())
                    .computeIfAbsent(result.replicate(), replicate -> new HashMap<>())
                    .put(result.material(), result);
            if (result.correctedFrom() != null && letters.contains(result.material())) {
                notes.add(note(replication, result, "was corrected from " + result.correctedFrom()));
            }
        }
        analysis.data().versions(property).stream()
                .filter(version ->
                        !version.current() && letters.contains(version.datum().material()))
                .forEach(version -> notes.add(note(
                        replication,
                        version.datum(),
                        "was first sent as " + version.datum().text() + ", and replaced by the laboratory")));
        List<List<Table.Entry>> rows = new ArrayList<>();
        byLaboratory.forEach((code, replicates) -> replicates.forEach((replicate, results) -> {
            List<Table.Entry> row = new ArrayList<>(Table.row(code, replication.name(replicate)));
            letters.forEach(letter -> row.add(entry(results.get(letter))));
            rows.add(row);
        }));
        List<Table.Column> columns =
                new ArrayList<>(List.of(Table.Column.words("Laboratory"), Table.Column.figures("Result no.")));
        letters.forEach(letter -> columns.add(Table.Column.figures(letter)));
        return new Table(Wording.caption(data, Text.plain("Results by material")), columns, rows, notes);
    }

    private static Text note(Replication replication, Datum result, String what) {
        return Text.plain("Result " + replication.name(result.replicate()) + " of laboratory " + result.laboratory()
                + " on material " + result.material() + " " + what + ".");
    }

    private static Table.Entry entry(@Nullable Datum result) {
        if (result == null) {
            return Table.Entry.of(Rounding.MISSING);
        }
        Mark mark = result.excluded() ? Mark.EXCLUDED : result.correctedFrom() != null ? Mark.CORRECTED : Mark.NONE;
        return new Table.Entry(result.text(), mark, null);
    }
}
