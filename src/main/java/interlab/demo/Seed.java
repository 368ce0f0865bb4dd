package interlab.demo;

import interlab.accounts.Account;
import interlab.accounts.Accounts;
import interlab.accounts.FirstAdministrator;
import interlab.analysis.Decisions;
import interlab.analysis.Proposal;
import interlab.analysis.StudyAnalysis;
import interlab.analysis.Target;
import interlab.approval.FinalReviews;
import interlab.approval.Review;
import interlab.design.Designs;
import interlab.design.Property;
import interlab.platform.Settings;
import interlab.recruiting.Laboratory;
import interlab.report.Filing;
import interlab.results.Correspondence;
import interlab.results.Inspections;
import interlab.sheets.ReportedValue;
import interlab.statement.Statement;
import interlab.statement.Statements;
import interlab.study.Access;
import interlab.study.Actor;
import interlab.study.Study;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.List;

/** Fills an empty demo with four studies, in one transaction. */
@Singleton
record Seed(
        Settings settings,
        FirstAdministrator first,
        Accounts accounts,
        Preparation preparation,
        Benchwork benchwork,
        Inspections inspections,
        Correspondence correspondence,
        Decisions decisions,
        Statements statements,
        FinalReviews reviews,
        Filing filing,
        Clock clock) {

    void onStart(@Observes StartupEvent start) {
        QuarkusTransaction.requiringNew().run(() -> {
            if (settings.demo() && Account.count() == 0) {
                Cast cast = Cast.assemble(first, accounts);
                filed(cast);
                benchwork.finish(
                        cast, preparation.start(cast, Example.PENTOSANS, 7), Figures.published("pentosans.csv"));
                testing(cast);
                planning(cast);
            }
        });
    }

    /** The decisions are those of the worked example in E691 20.1. */
    private void filed(Cast cast) {
        Actor coordinator = preparation.start(cast, Example.GLUCOSE, 8);
        Study study = coordinator.study();
        Actor statistician = Access.as(study.id(), cast.statistician());
        benchwork.finish(cast, coordinator, Figures.published("glucose.csv"));

        Laboratory fourth = Laboratory.coded(coordinator, "4");
        inspections.query(coordinator, fourth, "Please compare your results on material C with your bench records.");
        correspondence.toCoordinator(
                Access.as(study.id(), cast.supervisorOf(fourth)),
                fourth,
                "Our second result was mistyped. The bench record says 138.30.");
        correspondence.toLaboratory(coordinator, fourth, "Thank you. We will correct it.");

        Property glucose = Designs.inForce(study).properties().get(0);
        Proposal correction = Proposal.of(
                Proposal.Kind.CORRECT,
                Target.cell(glucose, "4", "C").result(2),
                new ReportedValue("138.30", new BigDecimal("138.30")),
                "",
                "A typing error: the laboratory’s bench record shows 138.30, not 148.30.");
        decisions.adopt(
                coordinator, decisions.propose(statistician, correction, new StudyAnalysis(study).stamp(correction)), "By message, from the bench record.");
        Proposal retention = Proposal.of(
                Proposal.Kind.RETAIN,
                Target.cell(glucose, "2", "E"),
                null,
                "",
                "The laboratory found no error and no departure from the method, and its other cells are in line.");
        decisions.adopt(coordinator, decisions.propose(statistician, retention, new StudyAnalysis(study).stamp(retention)), "");

        Statement generated = Statement.of(new StudyAnalysis(study));
        statements.draft(statistician, generated.prose(), generated.stamp());
        reviews.request(statistician, "");
        reviews.approve(
                Access.as(study.id(), cast.advisor()),
                Review.awaiting(study, Review.Subject.STATEMENT).digest(),
                number -> true,
                "");
        filing.file(coordinator, "RR:EX-1001", study.day(clock.instant()));
    }

    private void testing(Cast cast) {
        Actor coordinator = preparation.start(cast, Example.MOISTURE, 8);
        Study study = coordinator.study();
        Figures figures = Figures.invented(Example.MOISTURE);
        List<Laboratory> laboratories = Laboratory.of(study);
        benchwork.receive(cast, study, laboratories.get(0));
        benchwork.report(cast, study, laboratories.get(2), figures);
        benchwork.report(cast, study, laboratories.get(3), figures);
        inspections.query(coordinator, laboratories.get(3), "How long did the units stay in the oven?");
        laboratories
                .subList(4, 8)
                .forEach(laboratory -> benchwork.reportAndAccept(cast, coordinator, laboratory, figures));
    }

    private void planning(Cast cast) {
        Actor coordinator = preparation.plan(cast, Example.CHLORIDE);
        preparation.recruit(coordinator, cast.sites().subList(1, 8), 4);
    }
}
