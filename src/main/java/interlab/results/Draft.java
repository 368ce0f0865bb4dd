package interlab.results;

import interlab.files.FileReference;
import interlab.mapping.Directions;
import interlab.platform.Json;
import interlab.samples.Assignment;
import interlab.sheets.LaboratorySheet;
import interlab.sheets.Reading;
import interlab.sheets.SheetPlan;
import interlab.sheets.UnitResult;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An uploaded sheet or a filled grid, waiting to be checked. It holds no result until it is submitted. */
@Entity
public class Draft extends PanacheEntityBase {
    @Id
    private UUID id;

    private UUID assignmentId;
    private @Nullable String file;

    private String directions = Json.write(Directions.NONE);

    private String typed;

    @Column
    private Instant madeAt;

    protected Draft() {}

    Draft(Assignment assignment, @Nullable FileReference file, List<UnitResult> typed, Instant now) {
        this.id = UUID.randomUUID();
        this.assignmentId = assignment.id();
        this.file = file == null ? null : Json.write(file);
        this.typed = Json.write(typed);
        this.madeAt = now;
    }

    static Draft of(Worklist work, UUID id) {
        Draft draft = findById(id);
        if (draft == null || !draft.assignmentId.equals(work.assignment().id())) {
            throw new NotFoundException();
        }
        return draft;
    }

    /** The latest one, if nothing has been submitted since it was made. */
    static Optional<Draft> unsent(Assignment assignment) {
        return find(
                        "from Draft d where d.assignmentId = ?1 and not exists (from Submission s"
                                + " where s.assignmentId = ?1 and s.submittedAt >= d.madeAt) order by d.madeAt desc",
                        assignment.id())
                .firstResultOptional();
    }

    Reading<UnitResult> read(SheetPlan plan) {
        return file().map(sheet -> LaboratorySheet.read(
                        sheet.content(), plan, directions().mark(), directions().tables()))
                .orElseGet(() -> new Reading<>(typed(), List.of(), false));
    }

    List<UnitResult> typed() {
        return Json.readList(typed, UnitResult.class);
    }

    Directions directions() {
        return Json.read(directions, Directions.class);
    }

    void direct(Directions changed) {
        directions = Json.write(changed);
    }

    boolean submitted() {
        return Submission.count("id", id) > 0;
    }

    public UUID id() {
        return id;
    }

    UUID assignmentId() {
        return assignmentId;
    }

    public Optional<FileReference> file() {
        return Optional.ofNullable(file).map(json -> Json.read(json, FileReference.class));
    }
}
