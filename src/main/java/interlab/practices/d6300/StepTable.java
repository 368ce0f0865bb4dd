package interlab.practices.d6300;

import interlab.documents.Mark;
import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import interlab.practices.Screening;
import interlab.statistics.d6300.Trial;
import java.util.ArrayList;
import java.util.List;

/** The outlier tests in their order, for print. */
record StepTable(Evaluation study, List<Screening.Step> steps) {
    Table table() {
        List<List<Entry>> rows = new ArrayList<>();
        for (Screening.Step step : steps) {
            Trial trial = study.steps().all().get(step.number() - 1).trial();
            StepWording words = new StepWording(trial);
            rows.add(List.of(
                    Entry.of(step.number() + ". " + step.test()),
                    Entry.of(step.subject()),
                    new Entry(words.statistic(), trial.significant() ? Mark.FLAGGED : Mark.NONE, null),
                    Entry.of(words.critical()),
                    Entry.of(step.standing().label())));
        }
        List<Text> notes = new ArrayList<>(
                List.of(
                        Text.plain(
                                rows.isEmpty()
                                        ? "No test could be run on these results."
                                        : "Each test takes the most extreme candidate, at the 1 % level, and repeats until it finds none. D and d are a material’s standard deviations between laboratories and within pairs.")));
        if (steps.stream().anyMatch(Screening.Step::proposed)) {
            notes.add(
                    Text.plain(
                            "A proposed rejection leaves its results in the figures. The steps after it assume that it is accepted."));
        }
        if (study.scales().separate()) {
            notes.add(
                    Text.plain("The tests of pairs and of d use the transformation for r, and the others that for R."));
        }
        return new Table(
                study.caption("Outlier tests"),
                List.of(
                        Column.words("Test"),
                        Column.words("Most extreme"),
                        Column.figures("Statistic"),
                        Column.figures("Critical"),
                        Column.words("Outcome")),
                rows,
                notes);
    }
}
