package interlab.practices.c802;

import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import interlab.practices.Rounding;
import interlab.practices.Wording;
import interlab.statistics.c802.Indexes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The figures of a statement: 1s and d2s, and the ranges of several test results (X1.3.8). */
record StatementTables(Study study, List<Band> bands) {
    Table indexes() {
        List<Form> forms = bands.stream().map(Band::form).distinct().sorted().toList();
        List<Column> columns =
                new ArrayList<>(List.of(Column.words("Average of the results"), Column.words("Precision")));
        for (Form form : forms) {
            columns.add(Column.figures(header(form, "1s")));
            columns.add(Column.figures(header(form, "d2s")));
        }
        List<List<Entry>> rows = new ArrayList<>();
        for (Band band : bands) {
            rows.add(row(band, "Single-operator", Indexes::singleOperator, forms));
            rows.add(row(band, "Multilaboratory", Indexes::multilaboratory, forms));
        }
        List<Text> notes = Stream.of(
                        forms.stream().map(StatementTables::key),
                        Stream.of("ASTM C670 describes these indexes and their use."),
                        bands.stream().flatMap(this::basis))
                .flatMap(Function.identity())
                .map(Text::plain)
                .toList();
        return new Table(study.caption("Precision"), columns, rows, notes);
    }

    Table ranges() {
        List<Column> columns = new ArrayList<>(List.of(Column.words("Test results"), Column.figures("Multiple of 1s")));
        for (Band band : bands) {
            String range = (bands.size() > 1 ? band.title(study) : "Range")
                    + (band.form().maximum() ? ", max" : "");
            columns.add(Column.figures(
                    band.form().relative() ? range + " (% of average)" : Wording.withUnit(range, study.property())));
        }
        List<List<Entry>> rows = new ArrayList<>();
        for (BigDecimal multiplier : Indexes.RANGE_MULTIPLIERS) {
            List<Entry> row = new ArrayList<>(Table.row(String.valueOf(rows.size() + 2), multiplier.toPlainString()));
            bands.forEach(band -> row.add(Entry.of(study.places()
                    .limit(band.form())
                    .show(band.indexes().map(multiplier::multiply).singleOperator()))));
            rows.add(row);
        }
        return new Table(
                study.caption("Acceptable range of one operator’s test results"),
                columns,
                rows,
                List.of(
                        Text.plain(
                                "The range is the highest test result minus the lowest. For two results it is slightly under d2s, whose multiple is 2.83.")));
    }

    private String header(Form form, String index) {
        return form.relative() ? form.symbol(index) : Wording.withUnit(form.symbol(index), study.property());
    }

    private List<Entry> row(
            Band band, String precision, Function<Indexes, @Nullable BigDecimal> figure, List<Form> forms) {
        Indexes indexes = band.indexes();
        List<Entry> row = new ArrayList<>(Table.row(band.title(study), precision));
        for (Form form : forms) {
            row.addAll(
                    form != band.form()
                            ? Table.row("", "")
                            : Table.row(
                                    study.places().index(form).show(figure.apply(indexes)),
                                    study.places().limit(form).show(figure.apply(indexes.differenceLimits()))));
        }
        return row;
    }

    private static String key(Form form) {
        return form.symbol("1s") + ": the " + (form.maximum() ? "largest " : "")
                + (form.relative() ? "coefficient of variation" : "standard deviation") + " of a test result"
                + (form.maximum() ? " on any material. " : ". ") + form.symbol("d2s")
                + ": 2√2 times that, the acceptable difference between two test results"
                + (form.relative() ? " in percent of their average." : ".");
    }

    /** The levels that the indexes were found at (8.4.4). */
    private Stream<String> basis(Band band) {
        List<Material> materials = band.materials();
        if (materials.isEmpty()) {
            return Stream.empty();
        }
        Rounding means = study.places().mean();
        String highest =
                study.quantity(means.show(materials.get(materials.size() - 1).mean()));
        IntSummaryStatistics laboratories =
                materials.stream().mapToInt(material -> material.cells().size()).summaryStatistics();
        return Stream.of((bands.size() > 1 ? band.title(study) + ": from " : "From ")
                + (materials.size() == 1
                        ? "1 material with an average of "
                        : materials.size() + " materials with averages of "
                                + means.show(materials.get(0).mean()) + " to ")
                + highest + ", in "
                + (laboratories.getMin() < laboratories.getMax() ? laboratories.getMin() + " to " : "")
                + Wording.laboratories(laboratories.getMax()) + (materials.size() > 1 ? " each." : "."));
    }
}
