package interlab.practices.e691;

import interlab.practices.DesignOutline;
import interlab.practices.Finding;
import interlab.practices.Ground;
import interlab.practices.Planner;
import interlab.practices.Practice;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import interlab.practices.Scope;
import interlab.practices.StatementBasis;
import interlab.practices.StatementProse;
import interlab.practices.Traits;
import java.util.List;
import java.util.Set;

/** The general practice for the precision of a test method: every laboratory tests every material in replicate. */
public final class E691 implements Practice {
    /** On each material (9.1.2). */
    static final int FEWEST_LABORATORIES = 6;

    private static final List<Ground> GROUNDS = List.of(
            new Ground(
                    "departure",
                    "19.1",
                    "The laboratory departed seriously from the test method",
                    Set.of(Scope.CELL, Scope.LABORATORY)),
            new Ground(
                    "cause",
                    "18, 19.1",
                    "A clerical, sampling or procedural cause was found and cannot be corrected",
                    Set.of(Scope.RESULT, Scope.CELL, Scope.LABORATORY)),
            new Ground(
                    "unexplained",
                    "19.2",
                    "No cause was found, but the study is large and the other laboratories agree closely",
                    Set.of(Scope.CELL)),
            new Ground(
                    "material",
                    "10.3, 19.1",
                    "The material proved unfit for the study, being inhomogeneous or unstable",
                    Set.of(Scope.MATERIAL)),
            new Ground("too-few", "9.1.2", "Fewer than six laboratories have usable results", Set.of(Scope.MATERIAL)));

    @Override
    public String id() {
        return "e691";
    }

    @Override
    public String designation() {
        return "ASTM E691-99";
    }

    @Override
    public StatementProse prompts() {
        return new StatementProse(
                "If the method has options, name those that were studied (12.2).",
                "",
                "",
                "If precision changes with level and the tables have no equation, say how it changes (21.3).",
                "");
    }

    @Override
    public Traits traits() {
        return new Traits(
                "Something else, or I am not sure",
                "The general practice: at least six laboratories test three or more materials in replicate.",
                Set.of(),
                "Consistency: h and k",
                "A cell is one laboratory’s results on one material. h compares its average with the others’, and k its spread.",
                "r",
                "R",
                "r and R are the 95 % repeatability and reproducibility limits.");
    }

    @Override
    public List<Finding> check(DesignOutline design) {
        return new DesignRules(design).findings();
    }

    @Override
    public Planner planner(DesignOutline design) {
        return new Planner(
                "r",
                "R",
                Set.of(Planner.Lever.REPLICATES, Planner.Lever.RATIO),
                new Planner.Size(FEWEST_LABORATORIES, design.replicates(), 1, Planner.USUAL_RATIO),
                1,
                0,
                "r and R are the repeatability and reproducibility limits. Each material gets its own, so more materials do not narrow them.",
                Planner::ofDeviations);
    }

    @Override
    public List<Ground> grounds() {
        return GROUNDS;
    }

    @Override
    public PropertyAnalysis analyze(PropertyData data) {
        return new E691Analysis(data);
    }

    @Override
    public StatementProse draftStatement(StatementBasis basis, List<PropertyAnalysis> analyses) {
        return new StatementDraft(designation(), basis, analyses).prose();
    }
}
