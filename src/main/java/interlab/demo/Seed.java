package interlab.demo;

import interlab.accounts.Account;
import interlab.accounts.Accounts;
import interlab.accounts.FirstAdministrator;
import interlab.analysis.FlaggedCell;
import interlab.analysis.Proposal;
import interlab.analysis.StudyAnalysis;
import interlab.analysis.Target;
import interlab.design.Design;
import interlab.design.Designs;
import interlab.design.Material;
import interlab.design.Property;
import interlab.design.References;
import interlab.platform.Settings;
import interlab.practices.StatementForm;
import interlab.recruiting.Laboratory;
import interlab.results.Correspondence;
import interlab.results.Inspections;
import interlab.sheets.ReportedValue;
import interlab.study.Access;
import interlab.study.Actor;
import interlab.study.Study;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Fills an empty demo with its studies, in one transaction. */
@Singleton
record Seed(
        Settings settings,
        FirstAdministrator first,
        Accounts accounts,
        Preparation preparation,
        Benchwork benchwork,
        Inspections inspections,
        Correspondence correspondence,
        References references,
        Conclusion conclusion,
        TwoMethods twoMethods) {

    void onStart(@Observes StartupEvent start) {
        QuarkusTransaction.requiringNew().run(() -> {
            if (settings.demo() && Account.count() == 0) {
                Cast cast = Cast.assemble(first, accounts);
                glucose(cast);
                benchwork.finish(
                        cast, preparation.start(cast, Example.PENTOSANS, 7), Figures.published("pentosans.csv"));
                moisture(cast);
                preparation.recruit(
                        preparation.plan(cast, Example.CHLORIDE), cast.sites().subList(1, 8), 4);
                cement(cast);
                water(cast);
                twoMethods.compare(cast);
                benchwork.finish(cast, preparation.start(cast, Example.BROMINE, 9), Figures.published("bromine.csv"));
            }
        });
    }

    /** The decisions are those of the worked example in E691 20.1. */
    private void glucose(Cast cast) {
        Actor coordinator = preparation.start(cast, Example.GLUCOSE, 8);
        Study study = coordinator.study();
        benchwork.finish(cast, coordinator, Figures.published("glucose.csv"));

        Laboratory fourth = Laboratory.coded(coordinator, "4");
        inspections.query(coordinator, fourth, "Please compare your results on material C with your bench records.");
        correspondence.toCoordinator(
                Access.as(study.id(), cast.supervisorOf(fourth)),
                fourth,
                "Our second result was mistyped. The bench record says 138.30.");
        correspondence.toLaboratory(coordinator, fourth, "Thank you. We will correct it.");

        Property glucose = Designs.inForce(study).properties().get(0);
        conclusion.decide(
                cast,
                coordinator,
                Proposal.of(
                        Proposal.Kind.CORRECT,
                        Target.cell(glucose, "4", "C").result(2),
                        new ReportedValue("138.30", new BigDecimal("138.30")),
                        "",
                        "A typing error: the laboratory’s bench record shows 138.30, not 148.30."),
                "By message, from the bench record.");
        conclusion.decide(
                cast,
                coordinator,
                Proposal.of(
                        Proposal.Kind.RETAIN,
                        Target.cell(glucose, "2", "E"),
                        null,
                        "",
                        "The laboratory found no error and no departure from the method, and its other cells are in line."),
                "");
        conclusion.file(cast, coordinator, "RR:EX-1001");
    }

    private void moisture(Cast cast) {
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

    /** The exclusions and the groups are those of the worked example in C802 X1. */
    private void cement(Cast cast) {
        Actor coordinator = preparation.start(cast, Example.CEMENT, 11);
        Study study = coordinator.study();
        benchwork.finish(cast, coordinator, Figures.published("cement.csv"));
        conclusion.decide(
                cast,
                coordinator,
                new Proposal(
                        Proposal.Kind.EXCLUDE,
                        open(study),
                        null,
                        "variance",
                        "The variances in these cells differ significantly from those of the other laboratories."),
                "");
        conclusion.choose(
                cast,
                study,
                new StatementForm(
                        StatementForm.GROUPS, List.of(new BigDecimal("2500")), List.of("constant-cv", "constant-sd")));
        conclusion.file(cast, coordinator, "RR:EX-1002");
    }

    private void water(Cast cast) {
        Actor coordinator = preparation.start(cast, Example.WATER, 13);
        benchwork.finish(cast, coordinator, Figures.published("water.csv"));
        Design design = Designs.inForce(coordinator.study());
        references.merge(
                coordinator,
                Map.of(
                        design.properties().get(0),
                        design.materials().stream()
                                .collect(Collectors.toMap(
                                        Material::id, each -> each.nominal().orElseThrow()))),
                "ASTM D2777-03, Table X2.1");
    }

    private static List<Target> open(Study study) {
        return FlaggedCell.of(new StudyAnalysis(study)).stream()
                .filter(FlaggedCell::open)
                .map(cell -> Target.cell(cell.property(), cell.laboratory(), cell.material()))
                .toList();
    }
}
