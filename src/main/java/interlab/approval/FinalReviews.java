package interlab.approval;

import interlab.analysis.Decisions;
import interlab.analysis.StudyAnalysis;
import interlab.forms.Problem;
import interlab.forms.Refusal;
import interlab.recruiting.Redaction;
import interlab.statement.Statement;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Phase;
import interlab.study.Role;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** The advisor's approval of data, decisions, figures and statement. Going back to the analysis voids it. */
@ApplicationScoped
public class FinalReviews {
    private static final Set<Role> ANALYSTS = Set.of(Role.COORDINATOR, Role.STATISTICIAN);

    private final Decisions decisions;
    private final Journal journal;

    FinalReviews(Decisions decisions, Journal journal) {
        this.decisions = decisions;
        this.journal = journal;
    }

    public void request(Actor actor, String note) {
        Study study = actor.require(Action.REQUEST_FINAL_REVIEW);
        Statement statement = Statement.of(new StudyAnalysis(study));
        Refusal.ifAny(
                Obstacle.toFinalReview(statement).stream().map(Obstacle::text).toList());
        Redaction.refuseNames(actor, "note", note);
        Substance substance = Substance.of(statement);
        new Review(actor, Review.Subject.STATEMENT, substance.digest(), substance, note, journal.now()).persist();
        study.moveTo(Phase.FINAL_REVIEW);
        journal.record(actor, "Sent the statement for final review", note);
        journal.tell(
                actor,
                Set.of(Role.ADVISOR),
                "A statement waits for you",
                actor.name() + " asks you for the final review.",
                "/final-review");
    }

    /** Each exclusion needs the advisor's own check mark, unless they approved it before. */
    public void approve(Actor actor, String seen, IntPredicate checked, String comment) {
        Study study = actor.require(Action.REVIEW_STATEMENT);
        StudyAnalysis analysis = new StudyAnalysis(study);
        List<Problem> unchecked = analysis.rulings().stream()
                .filter(ruling ->
                        ruling.awaitsAdvisor() && ruling.proposal().excludes() && !checked.test(ruling.number()))
                .map(ruling -> new Problem(
                        "exclusion" + ruling.number(),
                        "Approve the exclusion in decision " + ruling.number() + ", or return the study."))
                .toList();
        if (!unchecked.isEmpty()) {
            throw new Refusal(unchecked);
        }
        String current = Substance.of(Statement.of(analysis)).digest();
        Review.awaiting(study, Review.Subject.STATEMENT).approve(actor, seen, current, comment, journal.now());
        decisions.approveWithStatement(actor, analysis);
        study.moveTo(Phase.APPROVED);
        journal.record(actor, "Approved the statement", comment);
        journal.tell(
                actor,
                ANALYSTS,
                "The statement is approved",
                actor.name() + " has approved the statement. The report can be filed.",
                "/report");
    }

    void giveBack(Actor actor, String comment) {
        Study study = actor.require(Action.REVIEW_STATEMENT);
        Review.awaiting(study, Review.Subject.STATEMENT).giveBack(actor, comment, journal.now());
        study.moveTo(Phase.ANALYSIS);
        journal.record(actor, "Returned the statement", comment);
        journal.tell(
                actor,
                ANALYSTS,
                "The statement is returned",
                actor.name() + " has returned the statement:\n\n" + comment,
                "/final-review");
    }

    void resumeAnalysis(Actor actor, String reason) {
        Study study = actor.require(Action.RESUME_ANALYSIS);
        Refusal.ifBlank(reason, "reason", "Say why the study goes back to Analysis.");
        Redaction.refuseNames(actor, "reason", reason);
        String what = study.phase() == Phase.APPROVED
                ? "Resumed the analysis, which voids the approval"
                : "Took the statement back from review";
        Review.latest(study, Review.Subject.STATEMENT).orElseThrow().end(actor, reason, journal.now());
        study.moveTo(Phase.ANALYSIS);
        journal.record(actor, what, reason);
        journal.tell(
                actor,
                Set.of(Role.STATISTICIAN, Role.ADVISOR),
                "Back in Analysis",
                actor.name() + " has resumed the analysis:\n\n" + reason,
                "/final-review");
    }

    /** Opens the results to task group members who work at a laboratory, and so ends all corrections. */
    void closeData(Actor actor) {
        Study study = actor.require(Action.CLOSE_DATA);
        study.requireOpenData();
        Refusal.ifAny(Obstacle.toClosingData(new StudyAnalysis(study)).stream()
                .map(Obstacle::text)
                .toList());
        study.closeData();
        boolean release = study.traits().paired();
        journal.record(
                actor,
                release ? "Released the true values, which closes the data for good" : "Closed the data for good",
                "");
        if (release) {
            journal.tell(
                    actor,
                    Set.of(Role.SUPERVISOR),
                    "The true values are released",
                    "You can now compare your results with the true values. No result can be corrected any more.",
                    "");
        }
    }
}
