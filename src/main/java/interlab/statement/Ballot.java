package interlab.statement;

import interlab.documents.Block;
import interlab.documents.Paragraph;
import interlab.documents.word.WordDocument;
import interlab.study.Phase;
import interlab.study.Study;
import interlab.web.Download;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;

/** A statement as a Word document, which says so until it is approved. */
public final class Ballot {
    private Ballot() {}

    public static Response of(Study study, String title, List<Block> statement) {
        boolean draft = !study.phase().reached(Phase.APPROVED);
        List<Block> blocks = new ArrayList<>(statement);
        if (draft) {
            blocks.add(0, Paragraph.of("DRAFT: the Results Advisor has not approved this text."));
        }
        return Download.of(
                "Statement, study " + study.id() + (draft ? ", draft" : "") + ".docx",
                WordDocument.render(title, blocks));
    }
}
