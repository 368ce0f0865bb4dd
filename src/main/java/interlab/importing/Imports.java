package interlab.importing;

import interlab.design.Design;
import interlab.design.Designs;
import interlab.design.Material;
import interlab.design.Property;
import interlab.files.FileReference;
import interlab.forms.Refusal;
import interlab.forms.Upload;
import interlab.mapping.Directions;
import interlab.platform.Words;
import interlab.recruiting.Laboratory;
import interlab.recruiting.LaboratoryCodes;
import interlab.recruiting.Redaction;
import interlab.results.Reported;
import interlab.results.Slot;
import interlab.results.Submission;
import interlab.samples.Round;
import interlab.sheets.StudyResult;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Provenance;
import interlab.study.Role;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

@ApplicationScoped
public class Imports {
    private final Designs designs;
    private final Journal journal;

    Imports(Designs designs, Journal journal) {
        this.designs = designs;
        this.journal = journal;
    }

    /** Why the study cannot take an import; empty when it can. */
    public static String blocker(Actor actor) {
        if (!actor.may(Action.SHAPE_DESIGN)) {
            return actor.blocker(Action.SHAPE_DESIGN);
        }
        Design design = Designs.working(actor.study());
        return design.properties().isEmpty()
                        && design.materials().isEmpty()
                        && Laboratory.of(actor.study()).isEmpty()
                ? ""
                : "This study has properties, materials or laboratories of its own. Create a new study for the import.";
    }

    StudyFile upload(Actor actor, Upload upload) {
        StudyFile file = new StudyFile(requireEmpty(actor), FileReference.store(upload));
        file.persist();
        journal.confide(actor, "Uploaded " + upload.name() + " for import, to be checked", "");
        return file;
    }

    void direct(Actor actor, StudyFile file, Directions directions) {
        requireEmpty(actor);
        file.direct(directions);
        journal.confide(actor, "Said how " + file.file().name() + " is to be read", "");
    }

    /** All or nothing. The file's names for its laboratories stay with the coordinator. */
    void complete(Actor actor, StudyFile file, Contents contents, Description description, String seen) {
        Study study = requireEmpty(actor);
        Refusal.ifChanged(seen, file.stamp());
        if (study.stillToCome(description.testedOn(), journal.now())) {
            throw new Refusal("testedOn", "That day is still to come. Enter the day that testing ended.");
        }
        Refusal.ifAny(
                contents.results().isEmpty()
                        ? List.of("This file gives no results. Put it right and upload it again.")
                        : contents.obstacles());
        designs.change(
                actor,
                Action.SHAPE_DESIGN,
                "Took the design from the imported file",
                design -> design.asRunElsewhere(
                        description.method(),
                        description.properties(),
                        contents.materials(),
                        contents.replicates(),
                        description.contact()));
        List<Laboratory> laboratories = LaboratoryCodes.enroll(actor, contents.laboratories());
        Redaction.refuseNames(actor, "source", description.source());
        Redaction.refuseNames(actor, "designApproval", description.designApproval());

        Map<String, Integer> properties =
                contents.properties().stream().collect(Collectors.toMap(Property::name, Property::id));
        Map<String, Integer> materials =
                Designs.working(study).materials().stream().collect(Collectors.toMap(Material::name, Material::id));
        Map<String, List<Reported>> byLaboratory = contents.results().stream()
                .collect(Collectors.groupingBy(
                        StudyResult::laboratory,
                        Collectors.mapping(
                                result -> new Reported(
                                        new Slot(
                                                Objects.requireNonNull(properties.get(result.property())),
                                                Objects.requireNonNull(materials.get(result.material())),
                                                result.replicate()),
                                        "",
                                        result.value()),
                                Collectors.toList())));
        Round.ranElsewhere(study, laboratories)
                .forEach((laboratory, assignment) -> Submission.imported(
                        actor,
                        assignment,
                        Objects.requireNonNull(byLaboratory.get(laboratory.name())),
                        description.testedOn(),
                        journal.now()));

        study.startAtAnalysis(new Provenance(
                description.source(),
                description.designApproval(),
                actor.name(),
                study.day(journal.now()),
                file.file().sha256()));
        journal.record(
                actor,
                "Imported " + Words.count(contents.results().size(), "result") + " from "
                        + Words.count(laboratories.size(), "laboratory"),
                description.source());
        journal.tell(
                actor,
                Set.of(Role.STATISTICIAN),
                "The results are ready for analysis",
                actor.name() + " has imported the results.",
                "/analysis");
    }

    private static Study requireEmpty(Actor actor) {
        Study study = actor.require(Action.SHAPE_DESIGN);
        if (!blocker(actor).isEmpty()) {
            throw new Refusal(blocker(actor));
        }
        return study;
    }
}
