package interlab.report;

import interlab.analysis.StudyAnalysis;
import interlab.design.Property;
import interlab.documents.BarChart;
import interlab.documents.Block;
import interlab.documents.Document;
import interlab.documents.Facts;
import interlab.documents.Heading;
import interlab.documents.Mark;
import interlab.documents.Origin;
import interlab.documents.Paragraph;
import interlab.documents.Table;
import interlab.documents.Text;
import interlab.documents.pdf.PdfDocument;
import interlab.practices.Datum;
import interlab.practices.Position;
import interlab.practices.Precision;
import interlab.practices.PropertyAnalysis;
import interlab.practices.Rounding;
import interlab.practices.Traits;
import interlab.recruiting.Laboratory;
import interlab.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One laboratory's own position among the others. It gives no code, and no other laboratory's figure. */
record Feedback(StudyAnalysis analysis, Laboratory laboratory, String reference) {

    byte[] pdf() {
        Study study = analysis.study();
        List<Block> blocks = new ArrayList<>(List.of(
                Facts.of(
                        "Laboratory",
                        laboratory.name(),
                        "Study",
                        study.title(),
                        "Test method",
                        analysis.design().method().citation(),
                        "Report",
                        reference),
                Paragraph.of(
                        "Thank you for taking part. Only your laboratory and the coordinator have this page. The study measured the test method, and was no proficiency test, so nothing here is a pass or a fail."),
                Paragraph.note(
                        "The score is your average minus that of all laboratories, in standard deviations of their averages. About 19 scores in 20 lie between −2 and 2."
                                + " Scores of one sign on every material point to calibration. The rank counts from the lowest average. "
                                + study.traits().measures())));
        for (Property property : analysis.design().properties()) {
            PropertyAnalysis figures = analysis.of(property);
            List<Position> positions = Position.of(figures.data(), laboratory.code());
            if (!positions.isEmpty()) {
                blocks.add(new Heading(1, property.heading()));
                blocks.addAll(List.of(position(property, positions), chart(positions), results(figures, positions)));
            }
        }
        return PdfDocument.render(
                new Document("Confidential feedback", "Confidential · " + laboratory.name(), null, false, blocks));
    }

    private Table position(Property property, List<Position> positions) {
        Rounding places = new Rounding(property.decimals() + 1);
        return new Table(
                Text.plain("Your position"),
                Stream.concat(
                                Stream.of(Table.Column.words("Material")),
                                Stream.of("Your average", "All laboratories", "Score", "Rank")
                                        .map(Table.Column::figures))
                        .toList(),
                positions.stream()
                        .map(each -> Table.row(
                                each.material() + ", "
                                        + analysis.design()
                                                .lettered(each.material())
                                                .orElseThrow()
                                                .name(),
                                places.show(each.average()),
                                places.show(each.overall()),
                                Rounding.CONSISTENCY.show(each.score()),
                                each.rank() == 0 ? Rounding.MISSING : each.rank() + " of " + each.among()))
                        .toList(),
                List.of());
    }

    private static BarChart chart(List<Position> positions) {
        return new BarChart(
                Text.plain("Your scores"),
                "Material",
                "Score",
                true,
                positions.stream()
                        .map(each -> new BarChart.Group(
                                each.material(),
                                List.of(new BarChart.Bar(
                                        "", each.score(), null, Mark.NONE, new Origin("", each.material())))))
                        .toList());
    }

    private Table results(PropertyAnalysis figures, List<Position> positions) {
        Traits traits = analysis.study().traits();
        Map<String, Precision> limits = figures.precision().stream()
                .collect(Collectors.toMap(Precision::material, each -> each, (first, second) -> first));
        List<List<Table.Entry>> rows = new ArrayList<>();
        for (Position each : positions) {
            Precision precision =
                    limits.getOrDefault(each.material(), new Precision("", 0, "", Rounding.MISSING, Rounding.MISSING));
            rows.add(Table.row(
                    each.material(),
                    each.own().stream().map(Feedback::shown).collect(Collectors.joining("; ")),
                    precision.repeatabilityLimit(),
                    precision.reproducibilityLimit()));
        }
        return new Table(
                Text.plain("Your results, and the method’s precision"),
                List.of(
                        Table.Column.words("Material"),
                        Table.Column.words("Your results"),
                        Table.Column.figures(traits.within()),
                        Table.Column.figures(traits.between())),
                rows,
                List.of());
    }

    private static String shown(Datum result) {
        return result.text()
                + (result.correctedFrom() == null ? "" : " (corrected from " + result.correctedFrom() + ")")
                + (result.excluded() ? " (excluded)" : "");
    }
}
