package interlab.report;

import interlab.design.Designs;
import interlab.design.TestMethod;
import interlab.documents.Document;
import interlab.documents.Facts;
import interlab.documents.pdf.PdfDocument;
import interlab.platform.Words;
import interlab.recruiting.Laboratory;
import interlab.study.Membership;
import interlab.study.Role;
import interlab.study.Study;
import java.util.List;

/** One page that says that a laboratory took part, and nothing of how it did. */
record Certificate(Study study, Laboratory laboratory, FiledReport filed) {
    byte[] pdf() {
        TestMethod method = Designs.inForce(study).method();
        Document.Cover page = new Document.Cover(
                method.committee(),
                "Certificate of participation",
                Facts.of(
                        "Took part in", "The interlaboratory study “" + study.title() + "”",
                        "Test method", method.citation(),
                        "Practice", study.designation(),
                        "Documented in", filed.reference(),
                        "Filed on", Words.date(filed.filedOn()),
                        "Coordinator", Membership.names(study, Role.COORDINATOR)),
                "This certificate records that the laboratory contributed results. It is no accreditation, and says nothing of the laboratory’s performance. Issued through Interlab, which is independent of ASTM International.");
        return PdfDocument.render(new Document(laboratory.name(), "", page, false, List.of()));
    }
}
