package interlab.practices.d2777;

import interlab.documents.Mark;
import interlab.documents.Origin;
import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import interlab.practices.Datum;
import interlab.practices.NaturalOrder;
import interlab.practices.PropertyData;
import interlab.practices.Rounding;
import interlab.practices.Sample.Kind;
import interlab.statistics.d2777.Grubbs;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One matrix's results by laboratory and sample, with corrections, exclusions and outliers marked (10.2). */
record Worksheet(PropertyData property, Matrix matrix, Places places) {
    Table table() {
        List<Results> counted = matrix.counted();
        Set<String> first = counted.stream().map(Results::name).collect(Collectors.toSet());
        List<Results> samples = Stream.concat(
                        counted.stream(), matrix.reported().stream().filter(sample -> !first.contains(sample.name())))
                .toList();
        List<Column> columns = new ArrayList<>(List.of(Column.words("Laboratory")));
        samples.forEach(sample -> columns.add(Column.figures(sample.name())));
        List<List<Entry>> rows = new ArrayList<>(results(samples));
        List<List<Entry>> foot = List.of(
                foot("Pair", samples, Worksheet::role),
                foot("True value", samples, sample -> Places.asGiven(sample.trueValue())),
                foot("Usable", samples, sample -> String.valueOf(sample.own().usable())),
                foot("Mean", samples, sample -> places.mean().show(sample.own().mean())),
                foot(
                        "Deviation",
                        samples,
                        sample -> places.sd().show(sample.own().sd())));
        rows.addAll(foot);
        Text caption = matrix.caption(property, Text.plain("Results by laboratory and sample"));
        return new Table(caption, columns, rows, notes(samples), foot.size());
    }

    private static List<List<Entry>> results(List<Results> samples) {
        SortedMap<String, SortedMap<Integer, List<Entry>>> byLaboratory = new TreeMap<>(NaturalOrder.INSTANCE);
        for (int i = 0; i < samples.size(); i++) {
            Map<String, Integer> seen = new HashMap<>();
            for (Datum result : samples.get(i).reported()) {
                // A laboratory's further results on a sample go in further rows.
                byLaboratory
                        .computeIfAbsent(result.laboratory(), key -> new TreeMap<>())
                        .computeIfAbsent(
                                seen.merge(result.laboratory(), 1, Integer::sum),
                                key -> blankRow(result.laboratory(), samples.size()))
                        .set(
                                i + 1,
                                new Entry(
                                        result.text(),
                                        mark(samples.get(i), result),
                                        new Origin(result.laboratory(), result.material())));
            }
        }
        return byLaboratory.values().stream()
                .flatMap(rows -> rows.values().stream())
                .toList();
    }

    private static List<Entry> blankRow(String laboratory, int samples) {
        List<Entry> row = new ArrayList<>(Table.row(laboratory));
        row.addAll(Collections.nCopies(samples, Entry.of("")));
        return row;
    }

    private static Mark mark(Results sample, Datum result) {
        if (result.excluded()) {
            return Mark.EXCLUDED;
        } else if (result.correctedFrom() != null) {
            return Mark.CORRECTED;
        }
        Grubbs grubbs = sample.grubbs();
        BigDecimal usable = sample.usable().get(result.laboratory());
        boolean outlier = grubbs != null
                && result.value() != null
                && usable != null
                && usable.compareTo(result.value()) == 0
                && grubbs.beyond().stream().anyMatch(score -> score.laboratory().equals(result.laboratory()));
        return outlier ? Mark.FLAGGED : Mark.NONE;
    }

    private static String role(Results results) {
        return switch (results.sample().kind()) {
            case PAIRED ->
                results.sample().pair().isEmpty()
                        ? Rounding.MISSING
                        : results.sample().pair();
            case BACKGROUND -> "BG";
            case QUALITY_CONTROL -> "QC";
        };
    }

    private static List<Entry> foot(String name, List<Results> samples, Function<Results, String> figure) {
        return Stream.concat(Stream.of(name), samples.stream().map(figure))
                .map(Entry::of)
                .toList();
    }

    private static List<Text> notes(List<Results> samples) {
        List<Text> notes = new ArrayList<>();
        for (Results sample : samples) {
            sample.reported().stream()
                    .filter(result -> result.correctedFrom() != null)
                    .sorted(Comparator.comparing(Datum::laboratory, NaturalOrder.INSTANCE))
                    .forEach(result -> notes.add(Text.plain("Laboratory " + result.laboratory() + ", sample "
                            + sample.name() + ": first reported as " + result.correctedFrom() + ", corrected to "
                            + result.text() + ".")));
        }
        if (samples.stream().anyMatch(sample -> sample.qualified() > 0)) {
            notes.add(Text.plain("“Less than” values and other qualified results are shown, but are not usable."));
        }
        if (samples.stream().anyMatch(sample -> sample.sample().kind() != Kind.PAIRED)) {
            notes.add(Text.plain("BG is a background sample and QC a quality control sample. Neither is in a pair."));
        }
        return notes;
    }
}
