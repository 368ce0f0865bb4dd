package interlab.practices.c802;

import interlab.practices.StatementParts;
import interlab.practices.StatementProse;
import interlab.practices.TestResults;
import interlab.practices.Wording;
import java.util.List;

/** The words of a statement. Figures stay in the tables, where editing the prose cannot set them at odds. */
record StatementDraft(StatementParts parts) {
    StatementProse prose() {
        List<Statement> statements = parts.analyses().stream()
                .map(analysis -> Statement.of(Study.of(analysis.data())))
                .toList();
        List<Form> forms = statements.stream()
                .flatMap(statement -> statement.bands().stream())
                .map(Band::form)
                .toList();
        boolean grouped =
                statements.stream().anyMatch(statement -> statement.bands().size() > 1);
        String where =
                (statements.size() > 1 ? " is in the precision table for each property" : " is in the precision table")
                        + (grouped ? ", by range of level." : ".");
        String index = either(forms, "standard deviation (1s)", "coefficient of variation (1s%)");
        String limit = either(forms, "d2s", "d2s% of their average");
        return new StatementProse(
                parts.origin() + determinations(),
                "The single-operator " + index + " of a test result" + where
                        + " When one operator tests the same material twice within a few days, correctly and with the same apparatus, the two test results are expected to differ by no more than the single-operator "
                        + limit
                        + " in about 95 % of cases. For more test results, the table of ranges gives the acceptable spread from lowest to highest.",
                "The multilaboratory " + index + " of a test result" + where
                        + " When two laboratories each obtain one test result on the same material, working correctly, the two are expected to differ by no more than the multilaboratory "
                        + limit + " in about 95 % of cases.",
                "These indexes are estimates from one study, and hold for materials and levels like those studied. They apply to single test results, not to averages of several."
                        + (forms.stream().anyMatch(Form::maximum)
                                ? " An index marked “max” is the largest that any material gave, so it is lenient at other levels."
                                : ""),
                parts.bias());
    }

    private static String either(List<Form> forms, String absolute, String relative) {
        if (forms.stream().noneMatch(Form::relative)) {
            return absolute;
        }
        return forms.stream().allMatch(Form::relative) ? relative : absolute + " or " + relative;
    }

    private String determinations() {
        List<Integer> sizes = parts.analyses().stream()
                .map(analysis -> new TestResults(analysis.data()).size())
                .distinct()
                .toList();
        if (sizes.size() > 1) {
            return " The number of determinations that are averaged into a test result is "
                    + Wording.series(parts.analyses().stream()
                            .map(analysis -> new TestResults(analysis.data()).size() + " for "
                                    + analysis.data().name())
                            .toList())
                    + ".";
        }
        return sizes.isEmpty()
                        || sizes.get(0) == 1
                        || parts.basis().testResult().contains("average of " + sizes.get(0) + " determinations")
                ? ""
                : " Each test result is the average of " + sizes.get(0) + " determinations.";
    }
}
