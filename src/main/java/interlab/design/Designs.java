package interlab.design;

import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A study's design through time. An amendment waits as a new version while the approved one stays in force. */
@ApplicationScoped
public class Designs {
    private final Journal journal;

    Designs(Journal journal) {
        this.journal = journal;
    }

    /** What the coordinator edits. */
    public static Design working(Study study) {
        return DesignVersion.latest(study).map(DesignVersion::design).orElseGet(() -> Design.blank(study.traits()));
    }

    public static Optional<Design> approved(Study study) {
        return DesignVersion.latestApproved(study).map(DesignVersion::design);
    }

    /** The first approved design, then each amendment. */
    public static List<Design> approvals(Study study) {
        return DesignVersion.<DesignVersion>stream("studyId = ?1 and approved order by number", study.id())
                .map(DesignVersion::design)
                .toList();
    }

    /** What laboratories and the analysis go by. */
    public static Design inForce(Study study) {
        return approved(study).orElseGet(() -> working(study));
    }

    public static boolean amended(Study study) {
        return approved(study).filter(design -> !design.equals(working(study))).isPresent();
    }

    public void change(Actor actor, Action action, String what, UnaryOperator<Design> change) {
        Study study = actor.require(action);
        Design before = working(study);
        Design after = change.apply(before);
        if (!after.equals(before)) {
            DesignVersion.add(study, after, false);
            journal.record(actor, what, "");
        }
    }

    /** The first version of a study that starts from another. A pilot's is in force at once. */
    public void adopt(Actor actor, Design design) {
        DesignVersion.add(actor.require(Action.MANAGE), design, actor.study().pilot());
        journal.record(actor, "Took the design from " + (actor.study().pilot() ? "the study" : "an earlier study"), "");
    }

    public void putInForce(Actor actor) {
        Study study = actor.require(Action.REVIEW_DESIGN);
        DesignVersion.add(study, working(study), true);
    }

    public void discardAmendment(Actor actor) {
        change(actor, Action.AMEND_DESIGN, "Discarded the amendment", working -> inForce(actor.study()));
    }
}
