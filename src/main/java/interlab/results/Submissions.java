package interlab.results;

import interlab.files.FileReference;
import interlab.forms.Refusal;
import interlab.forms.Upload;
import interlab.mapping.Directions;
import interlab.recruiting.Laboratory;
import interlab.sheets.UnitResult;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Role;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;

/** Results come in two steps: a draft is made, then checked and submitted. */
@ApplicationScoped
public class Submissions {
    private final Journal journal;

    Submissions(Journal journal) {
        this.journal = journal;
    }

    public Draft upload(Actor actor, Worklist work, Upload upload) {
        requireOpen(actor, work);
        journal.confide(
                actor, "Uploaded " + upload.name() + " for " + work.laboratory().name() + ", to be checked", "");
        return keep(new Draft(work.assignment(), FileReference.store(upload), List.of(), journal.now()));
    }

    public Draft type(Actor actor, Worklist work, List<UnitResult> results) {
        return enter(
                actor, work, results, "Typed results for " + work.laboratory().name() + ", to be checked");
    }

    /** From a program, which has done its own checking and submits at once. */
    public Draft receive(Actor actor, Worklist work, List<UnitResult> results, String token) {
        return enter(
                actor,
                work,
                results,
                "Sent results for " + work.laboratory().name() + " with the API token “" + token + "”");
    }

    private Draft enter(Actor actor, Worklist work, List<UnitResult> results, String entry) {
        requireOpen(actor, work);
        if (results.isEmpty() && Result.latest(work.assignment()).isEmpty()) {
            throw new Refusal("Enter at least one result.");
        }
        journal.confide(actor, entry, "");
        return keep(new Draft(work.assignment(), null, results, journal.now()));
    }

    void direct(Actor actor, Worklist work, Draft draft, Directions directions) {
        requireOpen(actor, work);
        if (draft.submitted()) {
            throw new Refusal("This sheet has been submitted. To have it read differently, upload it again.");
        }
        draft.direct(directions);
        journal.confide(actor, "Said how a sheet of " + work.laboratory().name() + " is to be read", "");
    }

    /** Stores what the person was shown, and only that. */
    public Submission submit(Actor actor, Check check, Particulars particulars, String seen) {
        Worklist work = check.work();
        requireOpen(actor, work);
        Changes changes = check.changes();
        if (!check.reading().problems().isEmpty() || changes.after().isEmpty()) {
            throw new Refusal("This sheet gives no results. Put it right and upload it again.");
        }
        if (!seen.equals(changes.stamp())) {
            throw new Refusal("Your laboratory’s results or units changed while this page was open, so nothing was"
                    + " sent. Check the table again, then submit.");
        }
        if (work.study().stillToCome(particulars.testedOn(), journal.now())) {
            throw new Refusal("testedOn", "That day is still to come. Enter the day of the last test.");
        }
        if (changes.changed() > 0) {
            Refusal.ifBlank(particulars.notes().remarks(), "remarks", "Say in the remarks why results have changed.");
        }
        int number = Submission.of(List.of(work.assignment())).size() + 1;
        boolean onBehalf = actor.is(Role.COORDINATOR);
        Submission submission = new Submission(
                check.draft(), number, particulars, changes.after().size(), actor.name(), onBehalf, journal.now());
        submission.persist();
        Result.store(submission, changes.fresh());

        Laboratory laboratory = work.laboratory();
        journal.confide(
                actor,
                "Submitted for " + laboratory.name() + ": " + changes.summary(),
                particulars.notes().remarks());
        journal.tellLaboratory(
                work.study(),
                laboratory.id(),
                laboratory.name(),
                "Results received",
                "Submission " + number + " by " + submission.sender() + " is on record: " + changes.summary() + ".");
        journal.tell(
                actor,
                Set.of(Role.COORDINATOR),
                "Results to inspect",
                laboratory.name() + " has sent results.",
                "/progress/" + laboratory.id());
        return submission;
    }

    private static void requireOpen(Actor actor, Worklist work) {
        actor.require(work.sending(actor));
        if (!work.blocker(actor).isEmpty()) {
            throw new Refusal(work.blocker(actor));
        }
    }

    private static Draft keep(Draft draft) {
        draft.persist();
        return draft;
    }
}
