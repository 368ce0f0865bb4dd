package interlab.samples;

import interlab.design.Design;
import interlab.design.Designs;
import interlab.design.Material;
import interlab.forms.Refusal;
import interlab.recruiting.Laboratory;
import interlab.recruiting.LaboratoryCodes;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Numbers the units and deals them out, and corrects the deal when a box or a unit comes to grief. */
@ApplicationScoped
public class Draws {
    private static final SecureRandom SEEDS = new SecureRandom();

    private final Journal journal;

    Draws(Journal journal) {
        this.journal = journal;
    }

    public static List<Laboratory> undrawn(Study study) {
        Set<UUID> drawn = Assignment.of(study).keySet();
        return Laboratory.of(study).stream()
                .filter(each -> each.takesPart() && !drawn.contains(each.id()))
                .toList();
    }

    /** The first draw, or a later one that serves latecomers from the spares. */
    public void draw(Actor actor) {
        Study study = actor.require(Action.DISTRIBUTE);
        study.requireOpenData();
        // By random id, so that a place in the draw follows neither name nor code.
        List<Laboratory> laboratories = undrawn(study).stream()
                .sorted(Comparator.comparing(Laboratory::id))
                .toList();
        if (laboratories.isEmpty()) {
            throw new Refusal("Every laboratory that has accepted has its units.");
        }
        Design design = Designs.inForce(study);
        LaboratoryCodes.assign(actor);
        Round round = Round.main(study).orElseGet(() -> prepare(actor, design, laboratories.size()));
        int position = Assignment.of(study).size();
        Map<Integer, Iterator<TestUnit>> stock = new HashMap<>();
        int needed = laboratories.size() * design.replication().unitsPerLaboratory();
        design.materials()
                .forEach(material -> stock.put(
                        material.id(), spares(study, round, material, needed).iterator()));
        for (Laboratory laboratory : laboratories) {
            Assignment assignment = new Assignment(round, laboratory, ++position);
            assignment.persist();
            int order = 0;
            for (TestOrder.Turn turn :
                    TestOrder.of(new RandomDraw(round.seed()), position, design.materials(), design.replication())) {
                Objects.requireNonNull(stock.get(turn.material().id()))
                        .next()
                        .moveTo(new TestUnit.Place(assignment.id(), turn.replicate(), ++order));
            }
            journal.confide(actor, "Drew units for " + laboratory.name(), "");
        }
    }

    /** Replaces a unit by the next spare or by a named one, or lets it change places with another laboratory's. */
    String exchange(Actor actor, String label, String otherLabel, String reason) {
        Study study = actor.require(Action.DISTRIBUTE);
        Round round = Round.drawn(study);
        TestUnit unit = labeled(round, label, "unit");
        TestUnit.Place place = unit.place();
        if (place.assignmentId() == null) {
            throw new Refusal("unit", "No laboratory holds " + unit.label() + ". Check the label on the packing key.");
        }
        TestUnit other = otherLabel.isEmpty()
                ? spares(study, round, Designs.inForce(study).material(unit.materialId()), 1)
                        .get(0)
                : labeled(round, otherLabel, "other");
        if (other.equals(unit) || other.materialId() != unit.materialId() || other.spoiled()) {
            throw new Refusal("other", "Name another unit of the same material that has not been written off.");
        }
        Refusal.ifBlank(reason, "reason", "Say what happened to the unit.");
        if (other.place().assignmentId() == null) {
            unit.spoil();
        } else {
            unit.moveTo(other.place());
            tell(study, unit, "Unit " + unit.label() + " takes the place of " + other.label() + ".");
        }
        other.moveTo(place);
        String change = "Unit " + other.label() + " takes the place of " + unit.label() + ".";
        tell(study, other, change);
        journal.confide(actor, "Corrected the draw. " + change, reason);
        return change;
    }

    /** For two boxes that went to each other's address. */
    void swapBoxes(Actor actor, Laboratory first, Laboratory second, String reason) {
        Study study = actor.require(Action.DISTRIBUTE);
        Optional<Assignment> one = Assignment.of(study, first);
        Optional<Assignment> other = Assignment.of(study, second);
        if (one.isEmpty() || other.isEmpty() || first.equals(second)) {
            throw new Refusal("second", "Choose two different laboratories that both have units.");
        }
        Refusal.ifBlank(reason, "swapReason", "Say what happened to the boxes.");
        List<TestUnit> firstBox = TestUnit.of(one.get());
        hand(study, TestUnit.of(other.get()), one.get());
        hand(study, firstBox, other.get());
        journal.confide(actor, "Swapped the boxes of " + first.name() + " and " + second.name(), reason);
    }

    private void hand(Study study, List<TestUnit> box, Assignment to) {
        box.forEach(unit -> unit.moveTo(new TestUnit.Place(
                to.id(), unit.place().replicate(), unit.place().testOrder())));
        tell(study, box.get(0), "Your list of units now matches the box that reached you.");
    }

    private void tell(Study study, TestUnit unit, String change) {
        Assignment holder =
                Assignment.findById(Objects.requireNonNull(unit.place().assignmentId()));
        journal.tellLaboratory(
                study,
                holder.laboratoryId(),
                Laboratory.<Laboratory>findById(holder.laboratoryId()).name(),
                "Your test units have changed",
                change + " Please download your data sheet again.");
    }

    private Round prepare(Actor actor, Design design, int laboratories) {
        Round round = new Round(actor.study(), SEEDS.nextLong(1_000_000_000_000L));
        round.persist();
        Labeler labeler = new Labeler(actor.study(), round);
        for (Material material : design.materials()) {
            int rank = 0;
            for (int number : new RandomDraw(round.seed())
                    .unitNumbers(material.letter(), design.replication().unitsToPrepare(laboratories))) {
                labeler.unit(material, number, ++rank);
            }
        }
        journal.record(actor, "Gave the laboratories their codes and drew the test units", "");
        return round;
    }

    /** At least this many spares. When they run out, further units are numbered on and have to be prepared. */
    private static List<TestUnit> spares(Study study, Round round, Material material, int needed) {
        List<TestUnit> spares = new ArrayList<>(TestUnit.spares(round, material.id()));
        if (spares.size() < needed) {
            Labeler labeler = new Labeler(study, round);
            int numbered = (int) TestUnit.count("roundId = ?1 and materialId = ?2", round.id(), material.id());
            while (spares.size() < needed) {
                numbered++;
                spares.add(labeler.unit(material, numbered, numbered));
            }
        }
        return spares;
    }

    private static TestUnit labeled(Round round, String label, String field) {
        return TestUnit.<TestUnit>find("roundId = ?1 and label = ?2", round.id(), label.toUpperCase(Locale.ROOT))
                .firstResultOptional()
                .orElseThrow(() ->
                        new Refusal(field, "No unit has the label “" + label + "”. Type it as printed, such as B12."));
    }
}
