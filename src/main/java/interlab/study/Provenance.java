package interlab.study;

import interlab.documents.Facts;
import interlab.platform.Words;
import java.time.LocalDate;

/**
 * Where a study that was run elsewhere comes from, in the words of the coordinator who imported it.
 *
 * @param designApproval who approved its design and when; empty if that is not known
 */
public record Provenance(String source, String designApproval, String importedBy, LocalDate importedOn, String sha256) {

    public String story() {
        return "This study was run outside Interlab. " + importedBy + " imported its results on "
                + Words.date(importedOn) + ", and its laboratories were given new random codes.";
    }

    public Facts facts() {
        return Facts.of(
                "Source", source,
                "Design approval", designApproval.isEmpty() ? "None is on record." : designApproval,
                "Digest of the file", sha256);
    }
}
