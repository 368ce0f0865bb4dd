package interlab.pilot;

import interlab.design.Design;
import interlab.design.Designs;
import interlab.design.Material;
import interlab.forms.Refusal;
import interlab.platform.Words;
import interlab.recruiting.Laboratory;
import interlab.recruiting.Redaction;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Role;
import interlab.study.Studies;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A pilot (E691 13, D6300 6.3) is a small study of its own, so its units, results, codes and analysis cannot reach the
 * final figures. It shares the study's people, and needs no design review.
 */
@ApplicationScoped
public class Pilots {
    private final Studies studies;
    private final Designs designs;
    private final Journal journal;

    Pilots(Studies studies, Designs designs, Journal journal) {
        this.studies = studies;
        this.designs = designs;
        this.journal = journal;
    }

    /** What has to be done first. */
    static List<String> obstacles(Study study) {
        Design design = Designs.working(study);
        Map<String, Boolean> needs = new LinkedHashMap<>();
        needs.put("Describe the test method.", design.method().described());
        needs.put("Add at least one property.", !design.properties().isEmpty());
        needs.put("Add the materials.", !design.materials().isEmpty());
        needs.put("Write the protocol.", design.protocol().written());
        needs.put(
                "Have a laboratory accept its invitation.",
                Laboratory.of(study).stream().anyMatch(Laboratory::takesPart));
        needs.put(
                "End the pilot that is under way.",
                study.pilots().stream().noneMatch(pilot -> pilot.phase().open()));
        return needs.entrySet().stream()
                .filter(need -> !need.getValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    public Actor start(
            Actor actor, List<Material> materials, List<Laboratory> laboratories, @Nullable LocalDate resultsDue) {
        Study study = actor.require(Action.START_PILOT);
        Refusal.ifAny(obstacles(study));
        Actor inPilot = studies.createPilot(actor, resultsDue);
        designs.adopt(inPilot, Designs.working(study).ofPilot(materials));
        laboratories.forEach(laboratory -> enroll(inPilot, laboratory));
        journal.record(actor, "Started a pilot with " + Words.count(materials.size(), "material"), "");
        return inPilot;
    }

    /** {@code laboratory} is one of the main study's. */
    void enroll(Actor inPilot, Laboratory laboratory) {
        Study pilot = inPilot.require(Action.DISTRIBUTE);
        if (!laboratory.takesPart()
                || Laboratory.of(pilot).stream().anyMatch(each -> each.standsFor(laboratory) && each.takesPart())) {
            throw new Refusal(laboratory.name() + " is in the pilot already, or has left the study.");
        }
        Laboratory enrolled = laboratory.enterIn(pilot);
        journal.confide(inPilot, "Added " + laboratory.name() + " to the pilot", "");
        journal.tellLaboratory(
                pilot,
                enrolled.id(),
                enrolled.name(),
                "Your laboratory is in a pilot",
                "Before the study itself there is a pilot, to try out the method and the protocol. Its results are no part of the final figures. You will get a mail when its test units are on their way.");
    }

    public void conclude(Actor inPilot, String conclusion) {
        Study pilot = inPilot.require(Action.END_PILOT);
        Refusal.ifBlank(conclusion, "conclusion", "Say what the pilot showed. The research report prints this.");
        Actor inStudy = Access.as(pilot.main().id(), inPilot.account());
        Redaction.refuseNames(inStudy, "conclusion", conclusion);
        pilot.conclude(conclusion);
        journal.record(inPilot, "Ended the pilot", conclusion);
        journal.record(inStudy, "Ended the pilot", conclusion);
        journal.tell(
                inPilot,
                Set.of(Role.SUPERVISOR),
                "The pilot has ended",
                "Thank you for taking part in the pilot. The coordinator will be in touch about the study itself.",
                "");
    }
}
