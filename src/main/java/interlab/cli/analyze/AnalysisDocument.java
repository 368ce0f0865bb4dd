package interlab.cli.analyze;

import interlab.Version;
import interlab.causes.CauseTables;
import interlab.documents.Block;
import interlab.documents.Document;
import interlab.documents.Facts;
import interlab.documents.Heading;
import interlab.documents.Paragraph;
import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Text;
import interlab.practices.Datum;
import interlab.practices.Flag;
import interlab.practices.Practice;
import interlab.practices.PropertyAnalysis;
import interlab.practices.Rounding;
import interlab.practices.Screening;
import interlab.practices.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The analysis for people: for each property the outcome first, then what to look into, then the workings. */
record AnalysisDocument(
        Practice practice,
        String fileName,
        Exclusions exclusions,
        List<String> unread,
        List<PropertyAnalysis> analyses) {
    Document forPrint() {
        return new Document(title(), title() + " · " + fileName, null, false, blocks());
    }

    List<Block> forTerminal() {
        return Stream.concat(Stream.of(new Heading(1, title())), blocks().stream())
                .toList();
    }

    private String title() {
        return "Analysis according to " + practice.designation();
    }

    private List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(Facts.of(
                "File",
                fileName,
                "Data",
                size(),
                "Excluded",
                String.join(", ", exclusions.patterns()),
                "Computed by",
                "Interlab " + Version.CURRENT + ", which is independent of ASTM"));
        unread.forEach(warning -> blocks.add(Paragraph.warning(warning)));
        analyses.forEach(analysis -> blocks.addAll(property(analysis)));
        return blocks;
    }

    private String size() {
        return Wording.count(results().count(), "result", "results") + " from "
                + Wording.laboratories(distinct(Datum::laboratory)) + " on "
                + Wording.count(distinct(Datum::material), "material", "materials")
                + (analyses.size() > 1 ? ", for " + analyses.size() + " properties" : "");
    }

    private Stream<Datum> results() {
        return analyses.stream().flatMap(analysis -> analysis.data().results().stream());
    }

    private long distinct(Function<Datum, String> name) {
        return results().map(name).distinct().count();
    }

    private static List<Block> property(PropertyAnalysis analysis) {
        List<Block> blocks = new ArrayList<>();
        String name = analysis.data().name();
        int level = name.isEmpty() ? 1 : 2;
        if (!name.isEmpty()) {
            blocks.add(new Heading(1, name));
        }
        blocks.add(new Heading(level, "Precision"));
        analysis.warnings().forEach(warning -> blocks.add(Paragraph.warning(warning)));
        blocks.addAll(analysis.summary());
        analysis.precisionTables().stream()
                .filter(table -> analysis.screening().isPresent() && !table.equals(analysis.precisionTable()))
                .forEach(blocks::add);
        Optional<Table> steps = analysis.screening().map(Screening::table);
        blocks.add(new Heading(level, steps.isPresent() ? "Outliers" : "Flags"));
        blocks.add(steps.isPresent() ? steps.get() : flags(analysis.flags()));
        blocks.add(new Heading(level, "Likely causes and patterns"));
        blocks.addAll(CauseTables.of(analysis));
        blocks.add(new Heading(level, steps.isPresent() ? "Transformation" : "Consistency"));
        blocks.addAll(analysis.consistency());

        blocks.add(new Heading(level, "Worksheets"));
        blocks.addAll(analysis.worksheets());
        return blocks;
    }

    private static String standing(Flag flag) {
        if (!flag.tested()) {
            return "query";
        }
        return flag.beyond() ? "beyond" : "near";
    }

    private static Block flags(List<Flag> flags) {
        if (flags.isEmpty()) {
            return Paragraph.of("No cell is flagged.");
        }
        return new Table(
                Text.plain(""),
                List.of(
                        Column.words("Laboratory"),
                        Column.words("Material"),
                        Column.words("Test"),
                        Column.figures("Value"),
                        Column.figures("Critical"),
                        Column.words("Flag"),
                        Column.words("Meaning")),
                flags.stream()
                        .map(flag -> Table.row(
                                flag.laboratory(),
                                flag.material(),
                                flag.test(),
                                Rounding.CONSISTENCY.show(flag.tested() ? flag.value() : null),
                                Rounding.CONSISTENCY.show(flag.tested() ? flag.critical() : null),
                                standing(flag),
                                flag.meaning()))
                        .toList(),
                List.of(Text.plain("A flag asks for a look at the cell’s results. It removes none of them.")));
    }
}
