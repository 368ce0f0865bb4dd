package interlab.demo;

import interlab.analysis.Choices;
import interlab.analysis.Decisions;
import interlab.analysis.Proposal;
import interlab.analysis.StudyAnalysis;
import interlab.approval.FinalReviews;
import interlab.approval.Review;
import interlab.practices.StatementForm;
import interlab.report.Filing;
import interlab.statement.Statement;
import interlab.statement.Statements;
import interlab.study.Access;
import interlab.study.Actor;
import interlab.study.Study;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Takes an example study from its flags to the filed report, as its statistician, coordinator and advisor would. */
@Singleton
record Conclusion(
        Decisions decisions, Choices forms, Statements statements, FinalReviews reviews, Filing filing, Clock clock) {

    void decide(Cast cast, Actor coordinator, Proposal proposal, String contact) {
        Study study = coordinator.study();
        int number = decisions.propose(
                Access.as(study.id(), cast.statistician()), proposal, new StudyAnalysis(study).stamp(proposal));
        decisions.adopt(coordinator, number, contact);
    }

    void choose(Cast cast, Study study, StatementForm form) {
        StudyAnalysis analysis = new StudyAnalysis(study);
        forms.choose(
                Access.as(study.id(), cast.statistician()),
                analysis,
                analysis.design().properties(),
                form);
    }

    void file(Cast cast, Actor coordinator, String number) {
        Study study = coordinator.study();
        Actor statistician = Access.as(study.id(), cast.statistician());
        Statement generated = Statement.of(new StudyAnalysis(study));
        statements.draft(statistician, generated.prose(), generated.stamp());
        reviews.request(statistician, "");
        reviews.approve(
                Access.as(study.id(), cast.advisor()),
                Review.awaiting(study, Review.Subject.STATEMENT).digest(),
                decision -> true,
                "");
        filing.file(coordinator, number, study.day(clock.instant()));
    }
}
