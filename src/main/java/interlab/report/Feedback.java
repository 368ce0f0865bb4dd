package interlab.report;

import interlab.analysis.StudyAnalysis;
import interlab.design.Property;
import interlab.documents.Block;
import interlab.documents.Document;
import interlab.documents.Facts;
import interlab.documents.Heading;
import interlab.documents.Paragraph;
import interlab.documents.pdf.PdfDocument;
import interlab.practices.Position;
import interlab.recruiting.Laboratory;
import interlab.study.Study;
import java.util.ArrayList;
import java.util.List;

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
                Paragraph.note("The score is your " + noun()
                        + " minus the average of all laboratories, in standard deviations among them. About 19 scores in 20 lie between −2 and 2."
                        + " Scores of one sign on every material point to calibration. The rank counts from the lowest. "
                        + study.traits().measures())));
        for (Property property : analysis.design().properties()) {
            List<Position> positions = Position.of(analysis.of(property).data(), laboratory.code());
            if (!positions.isEmpty()) {
                blocks.add(new Heading(1, property.heading()));
                blocks.addAll(new FeedbackSection(analysis, property, laboratory.code(), noun(), positions).blocks());
            }
        }
        return PdfDocument.render(
                new Document("Confidential feedback", "Confidential · " + laboratory.name(), null, false, blocks));
    }

    private String noun() {
        return analysis.design().replication().values() == 1 ? "result" : "average";
    }
}
