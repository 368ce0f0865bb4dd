package interlab.practices;

import interlab.documents.Table;
import java.util.List;
import java.util.Optional;

/** A standard practice under which a study is designed and analyzed. */
public interface Practice {
    /** As the command line and the database spell it: "e691". */
    String id();

    /** With its edition: "ASTM E691-99". */
    String designation();

    Traits traits();

    /** What its statement calls precision within one laboratory, and between laboratories. */
    default List<String> precisionTerms() {
        return List.of("Repeatability", "Reproducibility");
    }

    /** For each paragraph of the statement, what only a person can add to it; empty where there is nothing. */
    default StatementProse prompts() {
        return new StatementProse("", "", "", "", "");
    }

    /** Every design rule, met or not. */
    List<Finding> check(DesignOutline design);

    /** The rules for a pilot, none of which keeps it from starting. */
    default List<Finding> checkPilot(DesignOutline design) {
        return List.of();
    }

    /** How many materials each number of laboratories needs, if the practice derives that from a pilot. */
    default Optional<Table> sizes(PilotRatios pilot) {
        return Optional.empty();
    }

    /** How wide the confidence intervals of the precision figures will be. */
    Planner planner(DesignOutline design);

    /** The grounds on which the practice lets data be excluded. */
    List<Ground> grounds();

    /** Never fails: what cannot be computed comes back as a warning. */
    PropertyAnalysis analyze(PropertyData data);

    /** The generated precision and bias statement, whose prose the statistician may then edit. */
    StatementProse draftStatement(StatementBasis basis, List<PropertyAnalysis> analyses);

    /** The statements that the practice provides for a test method without a study. */
    default List<ShortForm> shortForms() {
        return List.of();
    }
}
