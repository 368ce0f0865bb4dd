package interlab.approval;

import interlab.analysis.Decisions;
import interlab.analysis.StudyAnalysis;
import interlab.forms.Problem;
import interlab.forms.Refusal;
import interlab.statement.Statement;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Role;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** The advisor's approval of data, decisions, figures and statement. Going back to the analysis voids it. */
@ApplicationScoped
public class FinalReviews {
    private final FinalRound round;
    private final Decisions decisions;
    private final Journal journal;

    FinalReviews(Decisions decisions, Journal journal) {
        this.round = new FinalRound(journal, Review.Subject.STATEMENT, "/final-review", "/report");
        this.decisions = decisions;
        this.journal = journal;
    }

    public void request(Actor actor, String note) {
        Study study = actor.require(Action.REQUEST_FINAL_REVIEW);
        Statement statement = Statement.of(new StudyAnalysis(study));
        Refusal.ifAny(
                Obstacle.toFinalReview(statement).stream().map(Obstacle::text).toList());
        Substance substance = Substance.of(statement);
        round.request(actor, substance.digest(), substance, note);
    }

    /** Each exclusion needs the advisor's own check mark, unless they approved it before. */
    public void approve(Actor actor, String seen, IntPredicate checked, String comment) {
        Study study = actor.require(Action.REVIEW_STATEMENT);
        StudyAnalysis analysis = StudyAnalysis.reread(study);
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
        // A refusal of the approval rolls these back.
        decisions.approveWithStatement(actor, analysis);
        round.approve(actor, seen, current, comment);
    }

    void giveBack(Actor actor, String comment) {
        round.giveBack(actor, comment);
    }

    void resumeAnalysis(Actor actor, String reason) {
        round.resumeAnalysis(actor, reason);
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
