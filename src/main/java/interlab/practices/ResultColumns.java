package interlab.practices;

import interlab.documents.Mark;
import interlab.documents.Origin;
import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The columns of a worksheet that hold a material's results as typed, with corrections and exclusions marked. */
public final class ResultColumns {
    private static final int MOST_REPLICATES = 10;

    private final MaterialData material;
    private final List<Integer> replicates;
    private final boolean numberedAlike;

    public ResultColumns(MaterialData material) {
        this.material = material;
        List<Integer> numbers =
                material.results().map(Datum::replicate).distinct().sorted().toList();
        int largestCell = material.byLaboratory().values().stream()
                .mapToInt(List::size)
                .max()
                .orElse(0);
        // A file may number its results straight through, which would give each one a column of its own.
        numberedAlike = numbers.size() <= Math.max(largestCell, MOST_REPLICATES);
        replicates = numberedAlike
                ? numbers
                : IntStream.rangeClosed(1, largestCell).boxed().toList();
    }

    public List<Column> columns() {
        return replicates.stream()
                .map(replicate -> Column.figures("Result " + replicate))
                .toList();
    }

    public List<Entry> entries(List<Datum> cell) {
        List<Entry> entries = new ArrayList<>(Collections.nCopies(replicates.size(), Entry.of("")));
        for (int i = 0; i < cell.size(); i++) {
            Datum result = cell.get(i);
            entries.set(numberedAlike ? Collections.binarySearch(replicates, result.replicate()) : i, entry(result));
        }
        return entries;
    }

    /** On corrected and qualified results. {@code place} says which of its cell a result is: "result 2". */
    public static List<Text> remarks(MaterialData material, Function<Datum, String> place) {
        List<Text> notes = new ArrayList<>();
        material.results()
                .filter(result -> result.correctedFrom() != null)
                .forEach(result -> notes.add(Text.plain("Laboratory " + result.laboratory() + ", "
                        + place.apply(result) + ": first reported as " + result.correctedFrom() + ", corrected to "
                        + result.text() + ".")));
        if (material.qualified() > 0) {
            notes.add(Text.plain("Qualified results, such as “less than” values, are shown as reported and left out"
                    + " of the statistics."));
        }
        return notes;
    }

    public List<Text> notes() {
        List<Text> notes = new ArrayList<>(remarks(material, result -> "result " + result.replicate()));
        if (!numberedAlike) {
            notes.add(Text.plain("Each laboratory’s results stand in the order of their replicate numbers."));
        }
        return notes;
    }

    public static Entry entry(Datum result) {
        return new Entry(result.text(), mark(result), new Origin(result.laboratory(), result.material()));
    }

    private static Mark mark(Datum result) {
        if (result.excluded()) {
            return Mark.EXCLUDED;
        }
        return result.correctedFrom() == null ? Mark.NONE : Mark.CORRECTED;
    }
}
