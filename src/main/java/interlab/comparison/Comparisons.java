package interlab.comparison;

import interlab.accounts.Account;
import interlab.forms.Form;
import interlab.forms.Refusal;
import interlab.platform.Words;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Schedule;
import interlab.study.Studies;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.UnaryOperator;

/** Creates a comparison and changes what it rests on. */
@ApplicationScoped
public class Comparisons {
    private final Studies studies;
    private final Journal journal;

    /** A change as a form sent it: the stamp of the setup that was shown, and the reason given. */
    public record Edit(String seen, String reason) {
        static Edit read(Form form) {
            return new Edit(form.seen(), form.text("reason"));
        }
    }

    Comparisons(Studies studies, Journal journal) {
        this.studies = studies;
        this.journal = journal;
    }

    public Actor create(Account coordinator, Schedule schedule, Plan plan) {
        Actor actor = studies.createComparison(coordinator, schedule);
        new SetupVersion(actor.study(), new Setup(plan, null, null, null, List.of())).persist();
        journal.record(actor, "Set the smallest bias of practical concern at " + plan.biasWithUnit(), "");
        return actor;
    }

    void replan(Actor actor, Plan plan, Edit edit) {
        String weighty = plan.changesFrom(SetupVersion.latest(actor.study()).plan());
        change(
                actor,
                weighty.isEmpty() ? "Changed the description in the plan" : weighty,
                !weighty.isEmpty(),
                edit,
                setup -> setup.with(plan));
    }

    public void take(Actor actor, UploadedTable table, Edit edit) {
        change(
                actor,
                "Took the means of " + Words.count(table.means().size(), "material") + " from "
                        + table.file().name(),
                true,
                edit,
                setup -> setup.with(table));
    }

    public void state(Actor actor, StatedPrecision precision, Edit edit) {
        String what = "Stated the reproducibilities. X: "
                + precision.x().reproducibility().describe("X") + ". Y: "
                + precision.y().reproducibility().describe("Y");
        change(actor, what, true, edit, setup -> {
            if (setup.table() == null) {
                throw new Refusal(
                        "Reproducibilities are typed in only for an uploaded table, and this comparison has none.");
            }
            return setup.with(precision);
        });
    }

    void take(Actor actor, MatchedStudies matched, Edit edit) {
        String what = "Matched " + Words.count(matched.means().size(), "material") + " of “"
                + matched.x().title() + "” and “" + matched.y().title() + "”";
        change(actor, what, true, edit, setup -> setup.with(matched));
    }

    private void change(Actor actor, String what, boolean bearsOnResult, Edit edit, UnaryOperator<Setup> change) {
        Study study = actor.require(Action.SET_UP_COMPARISON);
        Setup before = SetupVersion.latest(study);
        Setup after = change.apply(before);
        if (after.equals(before)) {
            return;
        }
        Refusal.ifChanged(edit.seen(), before.stamp());
        if (bearsOnResult && before.resultSeen()) {
            Refusal.ifBlank(
                    edit.reason(),
                    "reason",
                    "Say why this changes now that a result has been seen. The report prints the reason.");
            after = after.noting(what + " (" + actor.name() + ", " + Words.date(study.day(journal.now()))
                    + "). Reason: " + edit.reason());
        }
        new SetupVersion(study, after).persist();
        journal.record(actor, what, edit.reason());
    }
}
