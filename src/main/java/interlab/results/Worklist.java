package interlab.results;

import interlab.design.Design;
import interlab.design.Designs;
import interlab.design.Property;
import interlab.recruiting.Laboratory;
import interlab.samples.Assignment;
import interlab.samples.Box;
import interlab.sheets.SheetPlan;
import interlab.sheets.UnitResult;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Role;
import interlab.study.Study;
import jakarta.ws.rs.NotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What one laboratory has to report. Nothing in it tells the laboratory its code, a level or a material's name. */
public record Worklist(Study study, Design design, Box box) {

    /**
     * One test: it gives a result on each property.
     *
     * @param shown the number that the laboratory knows it by
     */
    public record Test(String label, int materialId, int replicate, int shown) {
        Slot slot(Property property) {
            return new Slot(property.id(), materialId, replicate);
        }
    }

    /** For the laboratory's own supervisor or a coordinator. */
    public static Worklist of(Actor actor, UUID laboratoryId) {
        return of(actor.study(), Laboratory.seenBy(actor, laboratoryId)).orElseThrow(NotFoundException::new);
    }

    static Optional<Worklist> of(Study study, Laboratory laboratory) {
        return Box.of(study, laboratory).map(box -> new Worklist(study, Designs.inForce(study), box));
    }

    public Laboratory laboratory() {
        return box.laboratory();
    }

    public Assignment assignment() {
        return box.assignment();
    }

    /** In test order. */
    public List<Test> tests() {
        return box.units().stream()
                .flatMap(unit -> unit.replicates(design.replication()).stream()
                        .map(replicate -> new Test(
                                unit.label(),
                                unit.materialId(),
                                replicate,
                                design.replication().shown(replicate))))
                .toList();
    }

    /** False where every unit gives one result, so that its number says nothing. */
    public boolean numbered() {
        return tests().stream().anyMatch(test -> test.shown() > 1);
    }

    public String number(Test test) {
        return design.replication().name(test.shown);
    }

    public int expected() {
        return tests().size() * design.properties().size();
    }

    public SheetPlan plan() {
        return new SheetPlan(
                "Interlab study " + study.id(),
                study.title(),
                design.properties().stream()
                        .map(property -> new SheetPlan.Measurand(property.name(), property.unit(), property.decimals()))
                        .toList(),
                box.units().stream()
                        .map(unit -> new SheetPlan.Unit(
                                unit.label(),
                                design.replication().blind()
                                        ? ""
                                        : design.material(unit.materialId()).letter(),
                                unit.replicates(design.replication()).stream()
                                        .map(design.replication()::shown)
                                        .toList()))
                        .toList(),
                study.traits().paired());
    }

    /** What is on record for the units that it holds now, in test order. */
    public List<UnitResult> sent() {
        Map<Slot, Reported> latest = Result.latest(assignment());
        List<UnitResult> sent = new ArrayList<>();
        for (Test test : tests()) {
            for (Property property : design.properties()) {
                Reported reported = latest.get(test.slot(property));
                if (reported != null && reported.label().equals(test.label)) {
                    sent.add(new UnitResult(test.label, test.shown, property.name(), reported.value()));
                }
            }
        }
        return sent;
    }

    /** Finds each result's slot. A grid may have been typed before a unit was replaced; that unit's result has none. */
    List<Reported> place(List<UnitResult> results) {
        Map<String, Property> properties =
                design.properties().stream().collect(Collectors.toMap(Property::name, Function.identity()));
        Map<String, Test> tests =
                tests().stream().collect(Collectors.toMap(test -> test.label + " " + test.shown, Function.identity()));
        List<Reported> placed = new ArrayList<>();
        for (UnitResult result : results) {
            Test test = tests.get(result.label() + " " + result.replicate());
            Property property = properties.get(result.property());
            if (test != null && property != null) {
                placed.add(new Reported(test.slot(property), result.label(), result.value()));
            }
        }
        return placed;
    }

    /** A coordinator may send what a laboratory has mailed. */
    Action sending(Actor actor) {
        return actor.is(Role.COORDINATOR) ? Action.INSPECT : Action.REPORT_RESULTS;
    }

    /** Why results cannot be sent now; empty when they can. */
    public String blocker(Actor actor) {
        if (!actor.may(sending(actor)) || study.dataClosed()) {
            return "The study no longer takes results.";
        }
        if (!laboratory().takesPart()) {
            return "This laboratory has left the study. The coordinator can invite it again.";
        }
        return assignment().takesResults() || actor.is(Role.COORDINATOR)
                ? ""
                : "Testing is closed. If you have results to add or to change, ask the coordinator to reopen it for you.";
    }

    public String url() {
        return study.url() + "/bench/" + laboratory().id();
    }
}
