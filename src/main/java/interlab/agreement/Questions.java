package interlab.agreement;

import interlab.documents.Block;
import interlab.documents.Heading;
import interlab.documents.Paragraph;
import interlab.documents.Text;
import interlab.practices.Rounding;
import interlab.statistics.d6708.Assessment;
import interlab.statistics.d6708.Correction;
import interlab.statistics.d6708.Selection;
import interlab.statistics.d6708.Significance;
import java.util.ArrayList;
import java.util.List;

/** Each test as a plain question, with its answer and then its figures. */
final class Questions {
    private final Agreement agreement;
    private final int size;
    private final List<Block> blocks = new ArrayList<>();

    Questions(Agreement agreement) {
        this.agreement = agreement;
        size = agreement.inputs.means().size();
    }

    List<Block> blocks() {
        Assessment assessment = agreement.assessment;
        spread("X", assessment.x(), agreement.inputs.x().df());
        spread("Y", assessment.y(), agreement.inputs.y().df());
        assessment.lines().ifPresent(this::correlation);
        assessment.choice().ifPresent(choice -> {
            selection(choice.selection());
            residuals(choice);
        });
        if (assessment.choice().isEmpty()) {
            blocks.add(Paragraph.of("The practice stops here, so the remaining tests were not made."));
        }
        return blocks;
    }

    private void spread(String method, Assessment.Spread spread, int df) {
        ask(
                "Can method " + method + " tell the materials apart?",
                spread.test().significant()
                        ? "Yes. Its means differ by more than their standard errors explain."
                        : "No. Its means differ by no more than their standard errors explain.",
                against("F", spread.test()) + freedom((size - 1) + " and " + df) + " The total sum of squares is "
                        + Digits.STATISTIC.show(spread.tss()) + " (6.2).");
    }

    private void correlation(Assessment.Lines lines) {
        ask(
                "Do the two methods follow each other?",
                (lines.correlated().significant() ? "Yes." : "No, not closely enough to predict one from the other.")
                        + " Their weighted correlation is " + new Rounding(4).show(lines.correlation())
                        + ", where 1 would be perfect.",
                against("F", lines.correlated()) + freedom(size + " and " + (size - 2))
                        + " Unrelated methods can pass this test (6.4), so look at the plot too.");
    }

    private void selection(Selection selection) {
        boolean helps = selection.any().significant();
        ask(
                "Does a correction improve the agreement?",
                helps
                        ? "Yes. A fitted line comes significantly closer than Y = X."
                        : "No. No fitted line comes significantly closer than Y = X.",
                against("F", selection.any()) + freedom("2 and " + (size - 2)) + " See 6.5.2.");
        if (helps) {
            Correction chosen = selection.chosen().correction();
            String no = selection.secondTerm().significant()
                    ? "No. The second term helps significantly, so the correction is linear."
                    : "No. Neither term is significant alone, but together they are, so the correction is linear.";
            ask(
                    "Is one term enough, a constant or a factor?",
                    chosen == Correction.LINEAR
                            ? no
                            : "Yes. A " + Findings.name(chosen)
                                    + " correction helps, and a second term adds nothing significant.",
                    "For the first term, " + against("t_{1}", selection.firstTerm()) + ". For the second, "
                            + against("t_{2}", selection.secondTerm()) + freedom(String.valueOf(size - 2))
                            + " See 6.5.3.");
        }
    }

    private void residuals(Assessment.Choice choice) {
        int df = size - choice.selection().chosen().correction().terms();
        ask(
                "Does measurement error explain the differences that remain?",
                choice.biases().significant()
                        ? "No. There are sample-specific biases: how far the methods differ depends on the material."
                        : "Yes. There is no sign of sample-specific biases, which would depend on the material.",
                against("CSS", choice.biases()) + " of χ²" + freedom(String.valueOf(df)) + " See 6.6.1.");
        ask(
                "Do those differences look random?",
                choice.notNormal().significant()
                        ? "No. They depart from a normal distribution, so one limit cannot describe them all."
                        : "Yes. They are consistent with a normal distribution.",
                against("Anderson-Darling A*²", choice.notNormal(), new Rounding(3))
                        + " (6.6.2). The details of this test are unconfirmed.");
    }

    private void ask(String question, String answer, String figures) {
        blocks.add(new Heading(3, question));
        blocks.add(Paragraph.of(answer));
        blocks.add(new Paragraph(Text.notation(figures), Paragraph.Tone.NOTE));
    }

    private static String against(String symbol, Significance test) {
        return against(symbol, test, Digits.STATISTIC);
    }

    private static String against(String symbol, Significance test, Rounding rounding) {
        return symbol + " = " + rounding.show(test.statistic()) + (test.significant() ? " exceeds" : " does not exceed")
                + " the 5 % critical value " + rounding.show(test.critical());
    }

    private static String freedom(String df) {
        return ", on " + df + (df.equals("1") ? " degree" : " degrees") + " of freedom.";
    }
}
