package interlab.comparison;

import interlab.approval.Obstacle;
import interlab.approval.Review;
import interlab.archive.ComparisonFiles;
import interlab.forms.Refusal;
import interlab.report.Edition;
import interlab.report.Filing;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Phase;
import interlab.study.Role;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Set;

/** From the advisor's approval of a comparison to its filing. Going back to Analysis voids the approval. */
@ApplicationScoped
public class ComparisonReviews {
    private static final Set<Role> ANALYSTS = Set.of(Role.COORDINATOR, Role.STATISTICIAN);
    private static final Review.Subject SUBJECT = Review.Subject.COMPARISON;
    private static final String PAGE = "/comparison/review";

    private final Journal journal;
    private final Filing filing;

    ComparisonReviews(Journal journal, Filing filing) {
        this.journal = journal;
        this.filing = filing;
    }

    public void request(Actor actor, String seen, String note) {
        Study study = actor.require(Action.REQUEST_FINAL_REVIEW);
        Refusal.ifAny(Comparison.obstacles(study).stream().map(Obstacle::text).toList());
        Comparison comparison = Comparison.seenBy(actor);
        Refusal.ifChanged(seen, comparison.digest());
        new Review(actor, SUBJECT, comparison.digest(), comparison.substance(), note, journal.now()).persist();
        study.moveTo(Phase.FINAL_REVIEW);
        journal.record(actor, "Sent the comparison for final review", note);
        journal.tell(
                actor,
                Set.of(Role.ADVISOR),
                "A comparison waits for you",
                actor.name() + " asks you for the final review.",
                PAGE);
    }

    public void approve(Actor actor, String seen, String comment) {
        Study study = actor.require(Action.REVIEW_STATEMENT);
        Review.awaiting(study, SUBJECT)
                .approve(actor, seen, Comparison.seenBy(actor).digest(), comment, journal.now());
        study.moveTo(Phase.APPROVED);
        journal.record(actor, "Approved the comparison", comment);
        journal.tell(
                actor,
                ANALYSTS,
                "The comparison is approved",
                actor.name() + " has approved the comparison. The report can be filed.",
                "/comparison/report");
    }

    void giveBack(Actor actor, String comment) {
        Study study = actor.require(Action.REVIEW_STATEMENT);
        Review.awaiting(study, SUBJECT).giveBack(actor, comment, journal.now());
        study.moveTo(Phase.ANALYSIS);
        journal.record(actor, "Returned the comparison", comment);
        journal.tell(
                actor,
                ANALYSTS,
                "The comparison is returned",
                actor.name() + " has returned the comparison:\n\n" + comment,
                PAGE);
    }

    void resumeAnalysis(Actor actor, String reason) {
        Study study = actor.require(Action.RESUME_ANALYSIS);
        Refusal.ifBlank(reason, "reason", "Say why the comparison goes back to Analysis.");
        String what = study.phase() == Phase.APPROVED
                ? "Resumed the analysis, which voids the approval"
                : "Took the comparison back from review";
        Review.latest(study, SUBJECT).orElseThrow().end(actor, reason, journal.now());
        study.moveTo(Phase.ANALYSIS);
        journal.record(actor, what, reason);
        journal.tell(
                actor,
                Set.of(Role.STATISTICIAN, Role.ADVISOR),
                "Back in Analysis",
                actor.name() + " has resumed the analysis:\n\n" + reason,
                PAGE);
    }

    public void file(Actor actor, String number, LocalDate date) {
        actor.require(Action.FILE_REPORT);
        Comparison comparison = Comparison.seenBy(actor);
        Review approval = comparison
                .approval()
                .orElseThrow(
                        () -> new Refusal(
                                "The approval no longer covers the figures. Go back to Analysis and ask for a new final review."));
        Edition edition = Edition.filed(actor.study(), number, date);
        Setup setup = comparison.setup();
        filing.freeze(
                actor,
                approval,
                edition,
                ComparisonFiles.of(
                        actor.study(),
                        setup.plan().facts(),
                        setup.inputs().orElseThrow(),
                        comparison.agreement().orElseThrow()),
                new ComparisonReport(comparison, edition)::pdf);
    }
}
