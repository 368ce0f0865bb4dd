package interlab.practices.c802;

import interlab.practices.DesignOutline;
import interlab.practices.Finding;
import interlab.practices.Ground;
import interlab.practices.Planner;
import interlab.practices.Practice;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import interlab.practices.Scope;
import interlab.practices.StatementBasis;
import interlab.practices.StatementParts;
import interlab.practices.StatementProse;
import interlab.practices.Traits;
import java.util.List;
import java.util.Set;

/** The practice for construction materials: variances are screened, and one statement covers all levels. */
public final class C802 implements Practice {
    /** Recommended, not required (4.2). */
    static final int LABORATORIES = 10;

    /** The fewest that are recommended (5.2). */
    private static final int USUAL_MATERIALS = 3;

    private static final List<Ground> GROUNDS = List.of(
            new Ground(
                    "physical",
                    "7.5",
                    "There is clear evidence of a physical fault in the specimen or the test",
                    Set.of(Scope.RESULT, Scope.CELL)),
            new Ground(
                    "outlier-test",
                    "X2.2",
                    "An outlier test that the committee chose rejects the result at a level of 1 % or less",
                    Set.of(Scope.RESULT)),
            new Ground(
                    "variance",
                    "8.2.2",
                    "The laboratory’s variance is far above or below the others’",
                    Set.of(Scope.CELL, Scope.LABORATORY)),
            new Ground(
                    "interaction",
                    "8.2.3",
                    "The laboratory’s averages do not follow the others’ pattern from material to material",
                    Set.of(Scope.CELL, Scope.LABORATORY)),
            new Ground(
                    "material",
                    "5.1, 7.4.1",
                    "The material proved unfit for the study, being inhomogeneous or unstable",
                    Set.of(Scope.MATERIAL)),
            new Ground(
                    "too-few",
                    "4.2, 7.6",
                    "Too few usable results remain, and retests cannot be had",
                    Set.of(Scope.MATERIAL)));

    @Override
    public String id() {
        return "c802";
    }

    @Override
    public String designation() {
        return "ASTM C802-96";
    }

    @Override
    public List<String> precisionTerms() {
        return List.of("Single-operator precision", "Multilaboratory precision");
    }

    @Override
    public StatementProse prompts() {
        return new StatementProse(
                "If a laboratory took part twice, it is counted twice here, so say that (4.2).", "", "", "", "");
    }

    @Override
    public Traits traits() {
        return new Traits(
                "Cement, concrete, aggregates or another construction material",
                "Ten or more laboratories test three or more materials in replicate, and a test result may be the average of several specimens.",
                Set.of(Traits.Feature.DETERMINATIONS),
                "Variances and interaction",
                "A cell is one laboratory’s test results on one material. Cochran’s ratio finds a cell whose variance is too large, and Hartley’s one whose variance is too small.",
                "Single-operator d2s",
                "Multilaboratory d2s",
                "d2s is the difference between two test results that is exceeded about 1 time in 20, by one operator or between two laboratories.");
    }

    @Override
    public List<Finding> check(DesignOutline design) {
        return new DesignRules(design).findings();
    }

    @Override
    public Planner planner(DesignOutline design) {
        return new Planner(
                "Single-operator d2s",
                "Multilaboratory d2s",
                Set.of(Planner.Lever.values()),
                new Planner.Size(LABORATORIES, design.replicates(), USUAL_MATERIALS, Planner.USUAL_RATIO),
                1,
                Planner.USUAL_SHARE,
                "d2s is the limit on the difference between two test results, here pooled over the materials. Try 1 material to see the interval on each.",
                Planner::ofDeviations);
    }

    @Override
    public List<Ground> grounds() {
        return GROUNDS;
    }

    @Override
    public PropertyAnalysis analyze(PropertyData data) {
        return new C802Analysis(Study.of(data));
    }

    @Override
    public StatementProse draftStatement(StatementBasis basis, List<PropertyAnalysis> analyses) {
        return new StatementDraft(new StatementParts(designation(), basis, analyses)).prose();
    }
}
