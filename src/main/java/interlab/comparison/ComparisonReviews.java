package interlab.comparison;

import interlab.approval.FinalRound;
import interlab.approval.Obstacle;
import interlab.approval.Review;
import interlab.archive.ComparisonFiles;
import interlab.forms.Refusal;
import interlab.report.Edition;
import interlab.report.Filing;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;

/** From the advisor's approval of a comparison to its filing. Going back to Analysis voids the approval. */
@ApplicationScoped
public class ComparisonReviews {
    private final FinalRound round;
    private final Filing filing;

    ComparisonReviews(Journal journal, Filing filing) {
        this.round = new FinalRound(journal, Review.Subject.COMPARISON, "/comparison/review", "/comparison/report");
        this.filing = filing;
    }

    public void request(Actor actor, String seen, String note) {
        Study study = actor.require(Action.REQUEST_FINAL_REVIEW);
        Refusal.ifAny(Comparison.obstacles(study).stream().map(Obstacle::text).toList());
        Comparison comparison = Comparison.seenBy(actor);
        Refusal.ifChanged(seen, comparison.digest());
        round.request(actor, comparison.digest(), comparison.substance(), note);
    }

    public void approve(Actor actor, String seen, String comment) {
        actor.require(Action.REVIEW_STATEMENT);
        round.approve(actor, seen, Comparison.seenBy(actor).digest(), comment);
    }

    void giveBack(Actor actor, String comment) {
        round.giveBack(actor, comment);
    }

    void resumeAnalysis(Actor actor, String reason) {
        round.resumeAnalysis(actor, reason);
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
