package interlab.practices.d2777;

import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import interlab.practices.PropertyData;
import interlab.practices.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The table of 12.1.3, or what a single-operator study has of it. */
record PrecisionTable(PropertyData property, Places places, Form form) {
    Table of(List<Matrix> matrices) {
        boolean several = matrices.size() > 1;
        List<Column> columns = new ArrayList<>(several ? List.of(Column.words("Matrix")) : List.of());
        columns.addAll(columns());
        List<List<Entry>> rows = new ArrayList<>();
        for (Matrix matrix : matrices) {
            for (List<String> figures : form == Form.FULL ? sampleRows(matrix) : pairRows(matrix)) {
                rows.add(Stream.concat(several ? Stream.of(matrix.name()) : Stream.empty(), figures.stream())
                        .map(Entry::of)
                        .toList());
            }
        }
        Text subject = Text.plain(form == Form.FULL ? "Precision and bias" : "Single-operator precision");
        Text caption =
                matrices.size() == 1 ? matrices.get(0).caption(property, subject) : Wording.caption(property, subject);
        return new Table(caption, columns, rows, notes(matrices));
    }

    private List<Column> columns() {
        Stream<String> own = form == Form.FULL
                ? Stream.of("True value", "Reported", "Usable", "Mean", "Recovery, %", "Bias, %", "s_{T}", "s_{T}, %")
                : Stream.of("Mean");
        Stream<Column> figures = Stream.concat(own, Stream.of("Usable pairs", "s_{o}", "s_{o}, %"))
                .map(header -> new Column(Text.notation(header), true));
        return Stream.concat(Stream.of(Column.words(form == Form.FULL ? "Sample" : "Samples")), figures)
                .toList();
    }

    private List<List<String>> sampleRows(Matrix matrix) {
        List<List<String>> rows = new ArrayList<>();
        for (Pair pair : matrix.pairs()) {
            for (int i = 0; i < pair.levels().size(); i++) {
                Level level = pair.levels().get(i);
                List<String> row = new ArrayList<>(List.of(
                        level.name(),
                        Places.asGiven(level.results().trueValue()),
                        String.valueOf(level.results().reported().size()),
                        String.valueOf(level.overall().usable()),
                        places.mean().show(level.overall().mean()),
                        Places.PERCENT.show(level.recovery()),
                        Places.PERCENT.show(level.bias()),
                        places.sd().show(level.overall().sd()),
                        Places.PERCENT.show(level.relativeSd())));
                row.addAll(i == 0 ? singleOperator(pair) : List.of("", "", ""));
                rows.add(row);
            }
        }
        return rows;
    }

    private List<List<String>> pairRows(Matrix matrix) {
        return matrix.completePairs().stream()
                .map(pair -> Stream.concat(
                                Stream.of(
                                        Wording.series(pair.samples()),
                                        places.mean().show(pair.mean())),
                                singleOperator(pair).stream())
                        .toList())
                .toList();
    }

    private List<String> singleOperator(Pair pair) {
        return List.of(
                String.valueOf(pair.both().size()),
                places.sd().show(pair.sd()),
                Places.PERCENT.show(pair.relativeSd()));
    }

    private List<Text> notes(List<Matrix> matrices) {
        if (form == Form.SINGLE_OPERATOR) {
            return List.of(Text.notation("s_{o}: single-operator standard deviation, also in percent of the mean."));
        }
        List<Text> notes = new ArrayList<>(List.of(Text.notation(
                "s_{T} and s_{o}: overall and single-operator standard deviations, also in percent of the mean. The last"
                        + " three columns belong to a pair: the sample in their row and the one under it.")));
        for (Matrix matrix : matrices) {
            for (Pair pair : matrix.pairs()) {
                if (pair.duplicates()) {
                    notes.add(Text.plain("Samples " + Wording.series(pair.samples()) + " are blind duplicates. They"
                            + " share figures from the laboratories that have both results."));
                }
            }
            if (matrix.background() != null) {
                notes.add(Text.plain(matrix.locate("The mean background") + " is "
                        + places.sd().show(matrix.background())
                        + ". It is part of the means, and was subtracted for recovery and bias."));
            }
        }
        return notes;
    }
}
