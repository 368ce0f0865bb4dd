package interlab.samples;

import interlab.forms.Refusal;
import interlab.platform.Words;
import interlab.recruiting.Laboratory;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;

/** Shipment and receipt (E691 14.1.3, 14.1.4). */
@ApplicationScoped
public class Shipments {
    private final Journal journal;

    Shipments(Journal journal) {
        this.journal = journal;
    }

    public void ship(Actor actor, Laboratory laboratory, LocalDate day, String tracking) {
        Study study = actor.require(Action.DISTRIBUTE);
        Assignment assignment = assignment(study, laboratory);
        if (assignment.shippedOn() != null) {
            throw new Refusal("The box of " + laboratory.name() + " is marked as shipped already.");
        }
        assignment.ship(day, tracking);
        journal.confide(actor, "Shipped the units of " + laboratory.name() + " on " + Words.date(day), tracking);
        journal.tellLaboratory(
                study,
                laboratory.id(),
                laboratory.name(),
                "Your test units are on their way",
                "Your units were shipped on " + Words.date(day) + "."
                        + (tracking.isEmpty() ? "" : " Tracking: " + tracking + ".")
                        + " Please confirm when they arrive. The protocol and your data sheet are here:");
    }

    /** By the laboratory, or by a coordinator who was told. */
    public void receive(Actor actor, Laboratory laboratory, LocalDate day, String damage) {
        boolean own = actor.laboratories().contains(laboratory.id());
        Study study = actor.require(own ? Action.REPORT_RESULTS : Action.DISTRIBUTE);
        Assignment assignment = assignment(study, laboratory);
        if (assignment.receivedOn() != null) {
            throw new Refusal("The receipt is on record already. Anything further can go in a message.");
        }
        if (study.stillToCome(day, journal.now())) {
            throw new Refusal("receivedOn", "That day is still to come. Enter the day the units arrived.");
        }
        assignment.receive(day, damage, own ? "" : actor.name());
        journal.confide(
                actor, "Recorded that " + laboratory.name() + " received its units on " + Words.date(day), damage);
        if (own && !damage.isEmpty()) {
            journal.tellCoordinators(
                    study, "Units arrived damaged", laboratory.name() + " reports:\n\n" + damage, "/samples");
        }
    }

    private static Assignment assignment(Study study, Laboratory laboratory) {
        return Assignment.of(study, laboratory)
                .orElseThrow(() -> new Refusal("No units have been drawn for this laboratory yet."));
    }
}
