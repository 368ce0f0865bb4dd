package interlab.approval;

import interlab.forms.Refusal;
import interlab.recruiting.Redaction;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Phase;
import interlab.study.Role;
import interlab.study.Study;
import java.util.Locale;
import java.util.Set;

/** The moves between Analysis, Final review and Approved, which a statement and a comparison share. */
public final class FinalRound {
    private static final Set<Role> ANALYSTS = Set.of(Role.COORDINATOR, Role.STATISTICIAN);

    private final Journal journal;
    private final Review.Subject subject;
    private final String noun;
    private final String reviewPage;
    private final String reportPage;

    public FinalRound(Journal journal, Review.Subject subject, String reviewPage, String reportPage) {
        this.journal = journal;
        this.subject = subject;
        this.noun = subject.name().toLowerCase(Locale.ROOT);
        this.reviewPage = reviewPage;
        this.reportPage = reportPage;
    }

    public void request(Actor actor, String digest, Object substance, String note) {
        Study study = actor.require(Action.REQUEST_FINAL_REVIEW);
        Redaction.refuseNames(actor, "note", note);
        new Review(actor, subject, digest, substance, note, journal.now()).persist();
        study.moveTo(Phase.FINAL_REVIEW);
        journal.record(actor, "Sent the " + noun + " for final review", note);
        journal.tell(
                actor,
                Set.of(Role.ADVISOR),
                "A " + noun + " waits for you",
                actor.name() + " asks you for the final review.",
                reviewPage);
    }

    /** Refused unless the digest that the advisor has seen is the current one. */
    public void approve(Actor actor, String seen, String current, String comment) {
        Study study = actor.require(Action.REVIEW_STATEMENT);
        Review.awaiting(study, subject).approve(actor, seen, current, comment, journal.now());
        study.moveTo(Phase.APPROVED);
        journal.record(actor, "Approved the " + noun, comment);
        journal.tell(
                actor,
                ANALYSTS,
                "The " + noun + " is approved",
                actor.name() + " has approved the " + noun + ". The report can be filed.",
                reportPage);
    }

    public void giveBack(Actor actor, String comment) {
        Study study = actor.require(Action.REVIEW_STATEMENT);
        Review.awaiting(study, subject).giveBack(actor, comment, journal.now());
        study.moveTo(Phase.ANALYSIS);
        journal.record(actor, "Returned the " + noun, comment);
        journal.tell(
                actor,
                ANALYSTS,
                "The " + noun + " is returned",
                actor.name() + " has returned the " + noun + ":\n\n" + comment,
                reviewPage);
    }

    /** Voids an approval, or takes back a request for one. */
    public void resumeAnalysis(Actor actor, String reason) {
        Study study = actor.require(Action.RESUME_ANALYSIS);
        Refusal.ifBlank(
                reason, "reason", "Say why the " + (study.comparison() ? noun : "study") + " goes back to Analysis.");
        Redaction.refuseNames(actor, "reason", reason);
        String what = study.phase() == Phase.APPROVED
                ? "Resumed the analysis, which voids the approval"
                : "Took the " + noun + " back from review";
        Review.latest(study, subject).orElseThrow().end(actor, reason, journal.now());
        study.moveTo(Phase.ANALYSIS);
        journal.record(actor, what, reason);
        journal.tell(
                actor,
                Set.of(Role.STATISTICIAN, Role.ADVISOR),
                "Back in Analysis",
                actor.name() + " has resumed the analysis:\n\n" + reason,
                reviewPage);
    }
}
