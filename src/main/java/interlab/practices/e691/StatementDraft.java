package interlab.practices.e691;

import interlab.practices.PropertyAnalysis;
import interlab.practices.StatementBasis;
import interlab.practices.StatementParts;
import interlab.practices.StatementProse;
import java.util.List;

/** The words of a statement. Figures stay in the tables, where editing the prose cannot set them at odds. */
record StatementDraft(String practice, StatementBasis basis, List<PropertyAnalysis> analyses) {
    StatementProse prose() {
        String table = analyses.size() > 1 ? "the precision table for each property" : "the precision table";
        boolean equations = analyses.stream()
                .anyMatch(analysis -> analysis.precisionTables().size() > 1);
        String end = !equations
                ? "."
                : analyses.size() > 1
                        ? ". Where an equation follows a table, it gives the limit at any level within its range."
                        : ". The equation that follows the table gives the limit at any level within its range.";
        StatementParts shared = new StatementParts(practice, basis, analyses);
        return new StatementProse(
                shared.origin(),
                "When one operator tests the same material twice in close succession, in one laboratory and with the"
                        + " same apparatus, the two test results are expected to differ by no more than the"
                        + " repeatability limit r in about 95 % of cases. The values of r are in " + table + end,
                "When two laboratories, each with its own operator and apparatus, obtain one test result each on the"
                        + " same material, the two are expected to differ by no more than the reproducibility limit R"
                        + " in about 95 % of cases. The values of R are in " + table + end,
                "These limits are estimates from one study of limited size, and the 95 % is approximate. In practice"
                        + " they may be exceeded noticeably more or less often than 1 time in 20, above all on"
                        + " materials or at levels unlike those studied. Where a decision calls for more certainty,"
                        + " the laboratories concerned need a study of their own on the material in question.",
                shared.bias());
    }
}
