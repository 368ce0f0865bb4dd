package interlab.results;

import interlab.files.FileReference;
import interlab.platform.Digests;
import interlab.platform.Json;
import interlab.samples.Assignment;
import interlab.study.Action;
import interlab.study.Actor;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One delivery of results. It has its draft's id, so a form that is sent twice makes only one. */
@Entity
public class Submission extends PanacheEntityBase {
    public enum State {
        WAITING,
        QUERIED,
        ACCEPTED,
        SET_ASIDE
    }

    @Id
    private UUID id;

    private UUID assignmentId;
    private int number;
    private @Nullable String file;
    private String particulars;
    private int results;
    private String submittedBy;
    private boolean onBehalf;
    private Instant submittedAt;

    @Enumerated(EnumType.STRING)
    private State state = State.WAITING;

    private @Nullable Instant acceptedAt;
    private @Nullable String released;
    private String setAside = "";

    protected Submission() {}

    Submission(
            Draft draft, int number, Particulars particulars, int results, String by, boolean onBehalf, Instant now) {
        this.id = draft.id();
        this.assignmentId = draft.assignmentId();
        this.number = number;
        this.file = draft.file().map(Json::write).orElse(null);
        this.particulars = Json.write(particulars);
        this.results = results;
        this.submittedBy = by;
        this.onBehalf = onBehalf;
        this.submittedAt = now;
    }

    /** A laboratory's part of an imported file. The coordinator has checked the file as a whole. */
    public static void imported(
            Actor actor, Assignment assignment, List<Reported> results, LocalDate testedOn, Instant now) {
        actor.require(Action.SHAPE_DESIGN);
        Draft draft = new Draft(assignment, null, List.of(), now);
        draft.persist();
        Submission submission = new Submission(
                draft, 1, new Particulars(testedOn, "", Notes.NONE, true), results.size(), actor.name(), true, now);
        submission.accept(Notes.NONE, now);
        submission.persist();
        Result.store(submission, results);
    }

    /** Oldest first. */
    static List<Submission> of(Collection<Assignment> assignments) {
        return list(
                "assignmentId in ?1 order by number",
                assignments.stream().map(Assignment::id).toList());
    }

    void accept(Notes release, Instant now) {
        acceptedAt = accepted() ? acceptedAt : now;
        state = State.ACCEPTED;
        setAside = "";
        released = Json.write(release);
    }

    /** Accepted results stay in the analysis while they are queried: only a decision takes them out. */
    void query() {
        if (!accepted()) {
            state = State.QUERIED;
            setAside = "";
        }
    }

    void putAside(Actor coordinator, String reason) {
        state = State.SET_ASIDE;
        setAside = coordinator.name() + ": " + reason;
    }

    /** Who kept it out of the analysis, and why; empty unless someone did. */
    public String setAside() {
        return setAside;
    }

    public boolean waiting() {
        return state == State.WAITING;
    }

    void answer() {
        if (queried()) {
            state = State.WAITING;
        }
    }

    public boolean accepted() {
        return state == State.ACCEPTED;
    }

    boolean acceptedBefore(Instant instant) {
        return acceptedAt != null && acceptedAt.isBefore(instant);
    }

    public boolean queried() {
        return state == State.QUERIED;
    }

    /** Changes with a newer submission, and with the text that was released of this one. */
    public String stamp() {
        return Digests.of(id + Objects.toString(released, ""));
    }

    public UUID id() {
        return id;
    }

    UUID assignmentId() {
        return assignmentId;
    }

    public int number() {
        return number;
    }

    public Optional<FileReference> file() {
        return Optional.ofNullable(file).map(json -> Json.read(json, FileReference.class));
    }

    public Particulars particulars() {
        return Json.read(particulars, Particulars.class);
    }

    Optional<Notes> released() {
        return Optional.ofNullable(released).map(json -> Json.read(json, Notes.class));
    }

    /** How many of the laboratory's results were in with this one. */
    public int results() {
        return results;
    }

    public String sender() {
        return submittedBy + (onBehalf ? ", on the laboratory’s behalf" : "");
    }

    public Instant submittedAt() {
        return submittedAt;
    }
}
