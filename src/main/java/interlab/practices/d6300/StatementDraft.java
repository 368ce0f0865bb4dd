package interlab.practices.d6300;

import interlab.practices.StatementParts;
import interlab.practices.StatementProse;

/** The words of a statement. Figures stay in the tables, where editing the prose cannot set them at odds. */
record StatementDraft(StatementParts parts) {
    StatementProse prose() {
        String table = parts.analyses().size() > 1 ? "the precision table for each property" : "the precision table";
        boolean determined = parts.analyses().stream()
                .anyMatch(analysis -> analysis.data().setting().determinations() > 1);
        return new StatementProse(
                parts.origin(),
                "When one operator tests the same material twice within a short time, correctly and with the same apparatus, the two test results are expected to differ by no more than r in about 19 cases out of 20. r is given in "
                        + table + "."
                        + (determined
                                ? " The determinability given there is the like limit for two determinations within one test result."
                                : ""),
                "When two laboratories each obtain one test result on the same material, working correctly and independently, the two are expected to differ by no more than R in about 19 cases out of 20. R is given in "
                        + table + ".",
                "These limits are estimates from one study. They hold for single test results, on materials like those studied and within the range of levels that it covered.",
                parts.bias());
    }
}
