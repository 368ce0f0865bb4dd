package interlab.practices.d6300;

import interlab.documents.Table;
import interlab.practices.DesignOutline;
import interlab.practices.Finding;
import interlab.practices.Ground;
import interlab.practices.PilotRatios;
import interlab.practices.Planner;
import interlab.practices.Practice;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import interlab.practices.Scope;
import interlab.practices.StatementBasis;
import interlab.practices.StatementParts;
import interlab.practices.StatementProse;
import interlab.practices.Traits;
import interlab.statistics.d6300.Trial;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Duplicates on every sample, one transformation for all levels, and precision as an equation. */
public final class D6300 implements Practice {
    static final int FEWEST_LABORATORIES = 5;

    private static final List<Ground> CAUSES = List.of(
            new Ground(
                    "cause",
                    "7.3.1",
                    "A fault in carrying out the method was found, or the wrong unit was tested",
                    Set.of(Scope.RESULT, Scope.CELL, Scope.LABORATORY)),
            new Ground(
                    "surplus", "6.5.3.4", "The result is more than the two that were asked for", Set.of(Scope.RESULT)),
            new Ground(
                    "material",
                    "6.4.2, 6.5.3",
                    "The material proved inhomogeneous, unstable or outside the method’s scope",
                    Set.of(Scope.MATERIAL)));

    @Override
    public String id() {
        return "d6300";
    }

    @Override
    public String designation() {
        return "ASTM D6300-08";
    }

    @Override
    public StatementProse prompts() {
        return new StatementProse(
                "",
                "",
                "If the laboratories brought their apparatus to a common site, say under which conditions this figure holds (3.1.12.3).",
                "",
                "");
    }

    @Override
    public Traits traits() {
        return new Traits(
                "A petroleum product, a fuel or a lubricant",
                "Six or more laboratories test six or more materials twice each, and precision is stated as an equation of the level.",
                Set.of(Traits.Feature.DETERMINATIONS, Traits.Feature.DUPLICATES, Traits.Feature.SCREENING),
                "Transformation",
                "The tests run one after the other at the 1 % level, on pairs of results, cells, materials and laboratories. A cell is one laboratory’s two results on one material.",
                "r",
                "R",
                "r and R are the 95 % repeatability and reproducibility limits at the material’s average.");
    }

    @Override
    public List<Finding> check(DesignOutline design) {
        return new DesignRules(design).findings();
    }

    @Override
    public List<Finding> checkPilot(DesignOutline design) {
        return new DesignRules(design).ofPilot();
    }

    @Override
    public Optional<Table> sizes(PilotRatios pilot) {
        return Optional.of(new StudySize(pilot).table());
    }

    @Override
    public Planner planner(DesignOutline design) {
        return Outlook.planner(design.pilot());
    }

    @Override
    public List<Ground> grounds() {
        return Stream.concat(
                        Stream.of(Trial.Stage.values()).map(StepWording::ground).distinct(), CAUSES.stream())
                .toList();
    }

    @Override
    public PropertyAnalysis analyze(PropertyData data) {
        return new D6300Analysis(Evaluation.of(data));
    }

    @Override
    public StatementProse draftStatement(StatementBasis basis, List<PropertyAnalysis> analyses) {
        return new StatementDraft(new StatementParts(designation(), basis, analyses)).prose();
    }
}
