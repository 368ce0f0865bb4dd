package interlab.approval;

import interlab.design.Design;
import interlab.design.Designs;
import interlab.forms.Form;
import interlab.forms.Refusal;
import interlab.practices.Finding;
import interlab.recruiting.Redaction;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Membership;
import interlab.study.Phase;
import interlab.study.Role;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The design goes to the advisor once before testing, and again with each amendment. */
@ApplicationScoped
public class DesignReviews {
    private static final Set<Role> PLANNERS = Set.of(Role.COORDINATOR, Role.STATISTICIAN);

    private final Designs designs;
    private final Journal journal;

    DesignReviews(Designs designs, Journal journal) {
        this.designs = designs;
        this.journal = journal;
    }

    /** The request that waits for the design as it is now. Editing an amendment overtakes its request. */
    public static Optional<Review> waiting(Study study, Design working) {
        return Review.latest(study, Review.Subject.DESIGN)
                .filter(review -> review.waiting() && review.digest().equals(working.digest()));
    }

    /** What has to be done before the design can go to the advisor. */
    public static List<String> obstacles(Study study, Design design) {
        List<String> obstacles = new ArrayList<>();
        if (!design.method().described()) {
            obstacles.add("Describe the test method.");
        }
        if (design.properties().isEmpty()) {
            obstacles.add("Add at least one property.");
        }
        if (design.materials().isEmpty()) {
            obstacles.add("Add the materials.");
        }
        if (!design.protocol().written()) {
            obstacles.add("Write the protocol.");
        }
        if (Membership.holders(study, Role.ADVISOR).isEmpty()) {
            obstacles.add("Appoint a Results Advisor.");
        }
        DesignCheck.of(study, design).bars().forEach(bar -> obstacles.add(bar.rule() + " " + bar.state()));
        return obstacles;
    }

    /** Sends the design, with a justification for each departure from a "must". */
    public void request(Actor actor, Map<String, String> justifications, String note) {
        Study study = actor.require(Action.AMEND_DESIGN);
        Design design = Designs.working(study);
        Refusal.ifAny(obstacles(study, design));
        Redaction.refuseNames(actor, "note", note);
        if (study.phase() == Phase.PLANNING) {
            justify(actor, DesignCheck.of(study, design).departures(), justifications);
            design = Designs.working(study);
            study.moveTo(Phase.DESIGN_REVIEW);
        } else if (!Designs.amended(study) || waiting(study, design).isPresent()) {
            throw new Refusal("The advisor has this design already.");
        }
        endRequest(actor, "The amendment was changed.");
        new Review(actor, Review.Subject.DESIGN, design.digest(), DesignCheck.of(study, design), note, journal.now())
                .persist();
        journal.record(actor, "Sent the design for review", note);
        journal.tell(
                actor,
                Set.of(Role.ADVISOR),
                "A design waits for you",
                actor.name() + " asks you to review the design.",
                "/design");
    }

    public void approve(Actor actor, String seen, String comment) {
        Study study = actor.require(Action.REVIEW_DESIGN);
        Review.awaiting(study, Review.Subject.DESIGN)
                .approve(actor, seen, Designs.working(study).digest(), comment, journal.now());
        Design working = Designs.working(study);
        boolean onlyExemptions = Designs.inForce(study)
                .withJustifications(working.justifications())
                .equals(working);
        designs.putInForce(actor);
        if (study.phase() == Phase.DESIGN_REVIEW) {
            study.moveTo(Phase.TESTING);
        } else if (!onlyExemptions) {
            journal.tell(
                    actor,
                    Set.of(Role.SUPERVISOR),
                    "The protocol is amended",
                    "If you have tests still to run, please read the protocol again first.",
                    "/protocol");
        }
        journal.record(actor, "Approved the design", comment);
        journal.tell(actor, PLANNERS, "The design is approved", actor.name() + " has approved the design.", "");
    }

    public void giveBack(Actor actor, String comment) {
        Study study = actor.require(Action.REVIEW_DESIGN);
        Review.awaiting(study, Review.Subject.DESIGN).giveBack(actor, comment, journal.now());
        resumePlanning(study);
        journal.record(actor, "Returned the design", comment);
        journal.tell(
                actor,
                PLANNERS,
                "The design is returned",
                actor.name() + " has returned the design:\n\n" + comment,
                "/design");
    }

    /** Takes back the request, and with it an amendment. */
    void withdraw(Actor actor) {
        Study study = actor.require(Action.WITHDRAW_DESIGN);
        if (study.phase() != Phase.DESIGN_REVIEW) {
            designs.discardAmendment(actor);
        }
        endRequest(actor, "");
        resumePlanning(study);
    }

    private void justify(Actor actor, List<Finding> departures, Map<String, String> given) {
        Map<String, String> justifications = new TreeMap<>();
        Form form = new Form(given, field -> Optional.empty());
        for (Finding departure : departures) {
            String justification = given.getOrDefault(departure.key(), "");
            justifications.put(departure.key(), justification);
            if (departure.force() != Finding.Force.MUST) {
                justifications.putAll(readExemption(actor.study(), form, departure.key(), departure.force()));
            }
            if (justification.isBlank()) {
                form.reject(
                        departure.key(),
                        "Justify the departure from section " + departure.section() + ", or change the design.");
            }
        }
        form.valid(justifications);
        designs.change(
                actor,
                Action.SHAPE_DESIGN,
                "Justified the departures from the practice",
                design -> design.withJustifications(justifications));
    }

    /** For a study that is left with too few laboratories, or was imported with them. An empty reason takes it back. */
    void exempt(Actor actor, Form form) {
        Study study = actor.require(Action.AMEND_DESIGN);
        if (!study.traits().paired()) {
            throw new Refusal("This practice has no exemptions.");
        } else if (study.phase() == Phase.PLANNING) {
            throw new Refusal("Give the exemption when you send the design for review.");
        }
        String key = Finding.SIX_LABORATORIES;
        Map<String, String> justifications =
                new TreeMap<>(Designs.working(study).justifications());
        justifications.keySet().removeIf(field -> field.startsWith(key));
        if (!Designs.working(study).waives(key) || !form.text(key).isEmpty()) {
            justifications.put(key, form.text(key, "Say why 6 laboratories cannot be had."));
            justifications.putAll(readExemption(study, form, key, Finding.Force.FULL_SCALE));
        }
        form.valid(justifications);
        Redaction.refuseNames(actor, key, form.text(key));
        designs.change(
                actor,
                Action.AMEND_DESIGN,
                justifications.containsKey(key) ? "Recorded an exemption" : "Took back the exemption",
                design -> {
                    Refusal.ifChanged(form.seen(), design.digest());
                    return design.withJustifications(justifications);
                });
    }

    private Map<String, String> readExemption(Study study, Form form, String key, Finding.Force force) {
        String field = key + Design.EXEMPTED_ON;
        if (force == Finding.Force.FULL_SCALE && form.checked(key + Design.SCALED_DOWN)) {
            if (!form.text(field).isEmpty()) {
                form.reject(field, "Give the committee’s day or mark the study as scaled down, but not both.");
            }
            return Map.of(key + Design.SCALED_DOWN, "yes");
        }
        LocalDate day = form.date(field, "the day of the committee’s exemption");
        if (study.stillToCome(day, journal.now())) {
            form.reject(field, "That day is still to come. Wait until the committee has decided.");
        }
        return Map.of(field, day.toString());
    }

    private void endRequest(Actor actor, String reason) {
        Review.latest(actor.study(), Review.Subject.DESIGN)
                .filter(Review::waiting)
                .ifPresent(review -> {
                    review.end(actor, reason, journal.now());
                    journal.record(actor, "Took the design back from review", reason);
                });
    }

    private static void resumePlanning(Study study) {
        if (study.phase() == Phase.DESIGN_REVIEW) {
            study.moveTo(Phase.PLANNING);
        }
    }
}
