package interlab.report;

import interlab.documents.Block;
import interlab.documents.Facts;
import interlab.documents.Heading;
import interlab.documents.Paragraph;
import interlab.forms.Refusal;
import interlab.platform.Words;
import interlab.recruiting.Redaction;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Phase;
import interlab.study.Role;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A filed report is corrected only by a new revision, which goes through the final review again. */
@ApplicationScoped
public class Revisions {
    private static final Set<Role> TEAM = Set.of(Role.COORDINATOR, Role.STATISTICIAN, Role.ADVISOR, Role.TASK_GROUP);

    private final Journal journal;

    Revisions(Journal journal) {
        this.journal = journal;
    }

    public void begin(Actor actor, String reason) {
        Study study = actor.require(Action.REVISE);
        Refusal.ifBlank(reason, "why", "Say what has to be corrected. The revised report prints this.");
        Redaction.refuseNames(actor, "why", reason);
        study.revise(reason);
        journal.record(actor, "Began a revision of the filed report", reason);
        journal.tell(
                actor,
                TEAM,
                "The report is being revised",
                actor.name() + " has begun a revision:\n\n" + reason
                        + "\n\nThe filed report stands until the revision is filed.",
                "");
    }

    /** Only while the study still is what was filed, or its pages would contradict the report. */
    public void drop(Actor actor, String digest, boolean anythingWaits) {
        Study study = actor.require(Action.MANAGE);
        if (!study.revising() || study.phase() != Phase.ANALYSIS) {
            throw new Refusal(
                    "Only a revision in Analysis can be dropped. If it is with the advisor, take it back first.");
        } else if (!FiledReport.of(study).orElseThrow().digest().equals(digest)) {
            throw new Refusal(
                    "The study is no longer as it was filed. Undo the changes, or take the revision through to its filing.");
        }
        if (anythingWaits) {
            throw new Refusal("Withdraw the decisions or the amendment that are waiting, then drop the revision.");
        }
        study.dropRevision();
        journal.record(actor, "Dropped the revision", "");
        journal.tell(actor, TEAM, "The revision is dropped", "The report stands as it was filed.", "");
    }

    /** For the report's introduction; empty in a first edition. */
    public static List<Block> history(Study study) {
        if (!study.revising()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(List.of(
                new Heading(2, "Revisions"),
                Paragraph.of("This edition replaces the following, which stay on file unchanged.")));
        for (FiledReport earlier : FiledReport.all(study)) {
            blocks.add(Facts.of(
                    "Edition",
                    earlier.reference() + ", filed on " + Words.date(earlier.filedOn()),
                    "Its reason",
                    earlier.reason(),
                    "Its digest",
                    earlier.file().sha256()));
        }
        blocks.add(Facts.of("Reason for this revision", study.revisionReason()));
        return blocks;
    }
}
