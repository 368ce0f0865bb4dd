package interlab.practices;

import interlab.documents.Table;
import interlab.documents.Text;
import interlab.statistics.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns determinations into the test results that are their averages (C802 7.2.1, D6300 3.2.4.1). */
public record TestResults(PropertyData property) {
    public int size() {
        return Math.max(1, property.setting().determinations());
    }

    public boolean averaged() {
        return size() > 1;
    }

    /** Of the test result that a determination belongs to, from 1. */
    int number(Datum determination) {
        return Math.floorDiv(determination.replicate() - 1, size()) + 1;
    }

    /** Of a determination within its test result, from 1. */
    int position(Datum determination) {
        return Math.floorMod(determination.replicate() - 1, size()) + 1;
    }

    /** One cell's determinations by the number of their test result. */
    public SortedMap<Integer, List<Datum>> split(List<Datum> cell) {
        return cell.stream().collect(Collectors.groupingBy(this::number, TreeMap::new, Collectors.toList()));
    }

    public MaterialData of(MaterialData reported) {
        if (!averaged()) {
            return reported;
        }
        // One scale for all, so that equal averages are equal to the last place.
        int scale = reported.results()
                .map(Datum::value)
                .filter(Objects::nonNull)
                .mapToInt(BigDecimal::scale)
                .max()
                .orElse(0);
        SortedMap<String, List<Datum>> cells = new TreeMap<>(NaturalOrder.INSTANCE);
        reported.byLaboratory()
                .forEach((laboratory, cell) -> cells.put(
                        laboratory,
                        split(cell).entrySet().stream()
                                .map(result -> average(result.getKey(), result.getValue(), scale))
                                .toList()));
        return new MaterialData(reported.name(), cells);
    }

    /** How many test results rest on some of their determinations but not on all. */
    public long incomplete(MaterialData reported) {
        return reported.byLaboratory().values().stream()
                .flatMap(cell -> split(cell).values().stream())
                .map(TestResults::usable)
                .filter(values -> !values.isEmpty() && values.size() < size())
                .count();
    }

    private Datum average(int number, List<Datum> determinations, int scale) {
        List<BigDecimal> values = usable(determinations);
        BigDecimal mean = values.isEmpty()
                ? null
                : Decimals.average(
                        values.stream().reduce(BigDecimal.ZERO.setScale(scale), BigDecimal::add), values.size());
        Datum first = determinations.get(0);
        return new Datum(
                first.laboratory(),
                first.material(),
                number,
                new Rounding(property.decimals() + 1).show(mean),
                mean,
                determinations.stream().allMatch(Datum::excluded),
                null);
    }

    /** A material's determinations, one test result to a row. */
    public Table table(MaterialData reported) {
        List<Table.Column> columns =
                new ArrayList<>(List.of(Table.Column.words("Laboratory"), Table.Column.figures("Test result")));
        IntStream.rangeClosed(1, size()).forEach(number -> columns.add(Table.Column.figures("Det. " + number)));
        List<List<Table.Entry>> rows = new ArrayList<>();
        reported.byLaboratory()
                .forEach((laboratory, cell) -> split(cell).forEach((number, determinations) -> {
                    List<Table.Entry> row = new ArrayList<>(Table.row(laboratory, String.valueOf(number)));
                    row.addAll(Collections.nCopies(size(), Table.Entry.of("")));
                    determinations.forEach(datum -> row.set(1 + position(datum), ResultColumns.entry(datum)));
                    rows.add(row);
                }));
        List<Text> notes = new ArrayList<>(
                List.of(Text.plain("A test result is the average of the usable determinations in its row.")));
        notes.addAll(ResultColumns.remarks(
                reported, datum -> "test result " + number(datum) + ", determination " + position(datum)));
        return new Table(
                Wording.caption(property, Text.plain("Determinations on material " + reported.name())),
                columns,
                rows,
                notes);
    }

    public static List<BigDecimal> usable(List<Datum> determinations) {
        return determinations.stream()
                .filter(datum -> !datum.excluded())
                .map(Datum::value)
                .filter(Objects::nonNull)
                .toList();
    }
}
