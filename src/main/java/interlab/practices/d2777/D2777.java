package interlab.practices.d2777;

import interlab.practices.DesignOutline;
import interlab.practices.Finding;
import interlab.practices.Ground;
import interlab.practices.Planner;
import interlab.practices.Practice;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import interlab.practices.Scope;
import interlab.practices.ShortForm;
import interlab.practices.StatementBasis;
import interlab.practices.StatementProse;
import interlab.practices.Traits;
import interlab.statistics.ConfidenceInterval;
import interlab.statistics.PrecisionIntervals;
import interlab.statistics.VarianceSum;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/** The practice for test methods on water: one result per sample, on Youden pairs of known concentration. */
public final class D2777 implements Practice {
    /** With usable data, for each analyte, matrix and concentration (7.2.3). */
    static final int FEWEST_LABORATORIES = 6;

    /** In each matrix (7.2.6). */
    static final int FEWEST_PAIRS = 3;

    private static final List<Ground> GROUNDS = List.of(
            new Ground(
                    "instructions",
                    "10.1, 10.2",
                    "The laboratory broke an important instruction, altered the test method or was out of control",
                    Set.of(Scope.RESULT, Scope.CELL, Scope.LABORATORY)),
            new Ground(
                    "nonquantitative",
                    "7.2.6.1, 9.4.3",
                    "The result is not a measurement, such as a zero that stands for “not detected”",
                    Set.of(Scope.RESULT, Scope.CELL)),
            new Ground(
                    "grubbs",
                    "10.3.2",
                    "Contact did not settle the matter, and Grubbs’ test flags the result",
                    Set.of(Scope.RESULT, Scope.CELL),
                    false,
                    Flags.GRUBBS),
            new Ground(
                    "formal-test",
                    "10.3.2",
                    "Contact did not settle the matter, and a formal test, named in the reason, rejects the data as outlying",
                    Set.of(Scope.RESULT, Scope.CELL, Scope.LABORATORY)),
            new Ground(
                    "material",
                    "1.10, 7.4.4",
                    "The sample proved unfit for the study, being unstable or wrongly prepared",
                    Set.of(Scope.MATERIAL)),
            new Ground(
                    "too-few",
                    "7.2.3, 7.2.6.1",
                    "Too few laboratories have usable results on the sample",
                    Set.of(Scope.MATERIAL)));

    @Override
    public String id() {
        return "d2777";
    }

    @Override
    public String designation() {
        return "ASTM D2777-03";
    }

    @Override
    public List<String> precisionTerms() {
        return List.of("Single-operator precision", "Overall precision");
    }

    @Override
    public StatementProse prompts() {
        return new StatementProse(
                "Add what applies: how the matrix was made, if that is missing (7.2.5.1); handling of the samples unlike routine work (7.4.4); calibration standards that were supplied (9.1.2); conditions narrower than the method allows (12.1.1.1); and where an older study falls short (1.4).",
                "",
                "",
                "The practice prescribes a sentence on other matrices (12.1.2). Put it here if the committee expects those words.",
                "");
    }

    @Override
    public Traits traits() {
        return new Traits(
                "Water or wastewater",
                "At least six laboratories analyze three or more pairs of samples of known concentration in each"
                        + " matrix, once each.",
                Set.of(Traits.Feature.YOUDEN_PAIRS, Traits.Feature.CONTACT_BEFORE_EXCLUSION),
                "Outliers and Youden plots",
                "Grubbs’ G is a result’s distance from the sample’s mean, in standard deviations. A zero is flagged"
                        + " too, since it may stand for “not detected”.",
                "Single-operator deviation",
                "Overall deviation",
                "The single-operator standard deviation is the scatter of one analyst’s results; the overall standard"
                        + " deviation is the scatter of results from different laboratories.");
    }

    @Override
    public List<Finding> check(DesignOutline design) {
        return new DesignRules(design).findings();
    }

    /** In a Youden pair, each deviation has one degree of freedom fewer than there are laboratories. */
    @Override
    public Planner planner(DesignOutline design) {
        return new Planner(
                traits().within(),
                traits().between(),
                Set.of(),
                new Planner.Size(FEWEST_LABORATORIES, 1, 1, Planner.USUAL_RATIO),
                1,
                0,
                "Each Youden pair gets its own figures, so only more laboratories narrow them. Blind duplicates do a little better.",
                expected -> {
                    ConfidenceInterval each = VarianceSum.around(BigDecimal.ONE, expected.laboratories() - 1);
                    return new PrecisionIntervals(each, each);
                });
    }

    @Override
    public List<Ground> grounds() {
        return GROUNDS;
    }

    @Override
    public PropertyAnalysis analyze(PropertyData data) {
        return new D2777Analysis(data);
    }

    @Override
    public StatementProse draftStatement(StatementBasis basis, List<PropertyAnalysis> analyses) {
        return new StatementDraft(designation(), basis, analyses).prose();
    }

    @Override
    public List<ShortForm> shortForms() {
        return ShortForms.ALL;
    }
}
