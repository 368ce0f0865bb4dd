package interlab.results;

import interlab.design.Designs;
import interlab.design.Material;
import interlab.design.Property;
import interlab.forms.Refusal;
import interlab.recruiting.Laboratory;
import interlab.recruiting.Redaction;
import interlab.samples.Assignment;
import interlab.samples.Round;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Phase;
import interlab.study.Role;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The coordinator's look at each submission (E691 14.3), and the end of testing. */
@ApplicationScoped
public class Inspections {
    private final Correspondence correspondence;
    private final Journal journal;
    private final Event<Acceptance> acceptances;

    Inspections(Correspondence correspondence, Journal journal, Event<Acceptance> acceptances) {
        this.acceptances = acceptances;
        this.correspondence = correspondence;
        this.journal = journal;
    }

    /**
     * All that the team would read of a laboratory: what was released before, and what has come since with known names
     * taken out. Event log and answers are carried from one submission to the next, but remarks belong to each.
     */
    public static Notes proposedRelease(Study study, Progress progress) {
        Notes release = Notes.NONE;
        for (Submission submission : progress.submissions()
                .subList(
                        Math.max(0, progress.lastAccepted() - 1),
                        progress.submissions().size())) {
            Particulars particulars = submission.particulars();
            Notes sent =
                    particulars.notes().map(Redaction.of(study, progress.laboratory(), particulars.operator())::apply);
            release = submission
                    .released()
                    .orElse(new Notes(
                            (release.remarks() + "\n" + sent.remarks()).strip(), sent.eventLog(), sent.answers()));
        }
        return release;
    }

    /** Takes the results into the analysis and releases the notes. Accepting again only changes what is released. */
    public void accept(Actor actor, Laboratory laboratory, Notes release, String seen) {
        Study study = actor.require(Action.INSPECT);
        Progress progress = Progress.of(study, laboratory);
        Submission submission = latest(progress);
        if (submission.released().filter(release::equals).isPresent()) {
            return;
        }
        Refusal.ifChanged(seen, submission.stamp());
        Redaction.refuseNames(actor, "remarks", release.remarks());
        Redaction.refuseNames(actor, "eventLog", release.eventLog());
        for (int i = 0; i < release.answers().size(); i++) {
            Redaction.refuseNames(actor, "answer" + i, release.answers().get(i).text());
        }
        if (submission.accepted()) {
            journal.confide(actor, "Changed the released notes of " + laboratory.name(), "");
        } else {
            study.requireOpenData();
            if (progress.saysComplete()) {
                Objects.requireNonNull(progress.assignment()).close();
            }
            journal.confide(actor, "Accepted submission " + submission.number() + " of " + laboratory.name(), "");
            journal.tellLaboratory(
                    study,
                    laboratory.id(),
                    laboratory.name(),
                    "Results accepted",
                    "The coordinator has accepted your submission " + submission.number() + ". Thank you.");
        }
        int previous = progress.lastAccepted();
        submission.accept(release, journal.now());
        if (previous < submission.number()) {
            acceptances.fire(new Acceptance(actor, laboratory.code(), previous, progress.saysComplete()));
        }
    }

    /** For results that cannot be trusted and will not be put right. They stay on record, and the report says why. */
    void setAside(Actor actor, Laboratory laboratory, String reason, String seen) {
        Submission submission = latest(Progress.of(actor.require(Action.INSPECT), laboratory));
        Refusal.ifChanged(seen, submission.stamp());
        if (submission.accepted()) {
            throw new Refusal("These results are in the analysis, so only a decision can exclude them.");
        }
        Refusal.ifBlank(reason, "aside", "Say why the results are set aside. The report prints this.");
        Redaction.refuseNames(actor, "aside", reason);
        submission.putAside(actor, reason);
        journal.confide(actor, "Set aside submission " + submission.number() + " of " + laboratory.name(), reason);
    }

    void dropQuery(Actor actor, Laboratory laboratory) {
        Progress progress = Progress.of(actor.require(Action.INSPECT), laboratory);
        if (progress.openQuery().isPresent()) {
            latest(progress).answer();
            correspondence.send(
                    actor, laboratory, Message.Kind.QUERY_DROPPED, "message", "My query no longer needs an answer.");
        }
    }

    /** Lets the laboratory resubmit, even after testing has closed. */
    public void query(Actor actor, Laboratory laboratory, String text) {
        Study study = actor.require(Action.INSPECT);
        Progress progress = Progress.of(study, laboratory);
        study.requireOpenData();
        latest(progress).query();
        correspondence.send(actor, laboratory, Message.Kind.QUERY, "query", text);
        if (study.phase() == Phase.ANALYSIS) {
            Objects.requireNonNull(progress.assignment()).reopen();
        }
    }

    /** In the only terms that the laboratory knows. */
    public void askForRetest(Actor actor, Laboratory laboratory, Material material, Property property) {
        String what = Designs.inForce(actor.study()).replication().blind()
                ? Worklist.of(actor, laboratory.id()).tests().stream()
                        .filter(test -> test.materialId() == material.id())
                        .map(Worklist.Test::label)
                        .distinct()
                        .collect(Collectors.joining(", ", "sample ", ""))
                : "material " + material.letter();
        query(
                actor,
                laboratory,
                "Please test " + what + " again for " + property.name()
                        + ", and send the new results. Tell me if you need new units.");
    }

    public void reopen(Actor actor, Laboratory laboratory) {
        Study study = actor.require(Action.INSPECT);
        study.requireOpenData();
        Assignment assignment = Assignment.of(study, laboratory).orElseThrow(NotFoundException::new);
        if (!assignment.takesResults()) {
            assignment.reopen();
            journal.confide(actor, "Reopened testing for " + laboratory.name(), "");
            journal.tellLaboratory(
                    study,
                    laboratory.id(),
                    laboratory.name(),
                    "You can send results again",
                    "The coordinator has reopened testing for your laboratory.");
        }
    }

    public static String closingBlocker(Actor actor, List<Progress> all) {
        if (actor.may(Action.CLOSE_TESTING) && all.stream().allMatch(progress -> progress.lastAccepted() == 0)) {
            return "There is nothing to analyze until you have accepted some results.";
        }
        return actor.blocker(Action.CLOSE_TESTING);
    }

    /** A laboratory that has a query to answer stays open. */
    public void closeTesting(Actor actor) {
        Study study = actor.require(Action.CLOSE_TESTING);
        List<Progress> all = Progress.of(study);
        if (!closingBlocker(actor, all).isEmpty()) {
            throw new Refusal(closingBlocker(actor, all));
        }
        Round.main(study).orElseThrow().close();
        all.stream()
                .filter(progress -> progress.openQuery().isPresent())
                .forEach(progress ->
                        Objects.requireNonNull(progress.assignment()).reopen());
        study.moveTo(Phase.ANALYSIS);
        journal.record(actor, "Closed testing", "");
        journal.tell(
                actor,
                Set.of(Role.STATISTICIAN),
                "The results are ready for analysis",
                actor.name() + " has closed testing.",
                "/analysis");
    }

    private static Submission latest(Progress progress) {
        return progress.latest().orElseThrow(() -> new Refusal("This laboratory has sent no results yet."));
    }
}
