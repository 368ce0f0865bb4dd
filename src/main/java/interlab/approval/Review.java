package interlab.approval;

import interlab.Version;
import interlab.forms.Refusal;
import interlab.platform.Json;
import interlab.study.Actor;
import interlab.study.Study;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One request to the advisor and its outcome. It covers a digest, and nothing that differs from it. */
@Entity
public class Review extends PanacheEntityBase {
    public enum Subject {
        DESIGN,
        STATEMENT,
        COMPARISON
    }

    public enum Outcome {
        WAITING,
        APPROVED,
        RETURNED,
        WITHDRAWN
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column
    private long studyId;

    @Enumerated(EnumType.STRING)
    @Column
    private Subject subject;

    private String digest;
    private String record;
    private String computedBy;
    private String requestedBy;
    private Instant requestedAt;
    private String note;

    @Enumerated(EnumType.STRING)
    private Outcome outcome = Outcome.WAITING;

    private String decidedBy = "";
    private @Nullable Instant decidedAt;
    private String comment = "";
    private String voidBecause = "";

    protected Review() {}

    /** Stores what the advisor is shown, with the version of Interlab that computed it. */
    public Review(Actor actor, Subject subject, String digest, Object record, String note, Instant now) {
        this.studyId = actor.study().id();
        this.subject = subject;
        this.digest = digest;
        this.record = Json.write(record);
        this.computedBy = Version.CURRENT;
        this.requestedBy = actor.name();
        this.requestedAt = now;
        this.note = note;
    }

    /** Newest first. */
    public static List<Review> of(Study study, Subject subject) {
        return list("studyId = ?1 and subject = ?2 order by id desc", study.id(), subject);
    }

    public static Optional<Review> latest(Study study, Subject subject) {
        return find("studyId = ?1 and subject = ?2 order by id desc", study.id(), subject)
                .firstResultOptional();
    }

    public static Review awaiting(Study study, Subject subject) {
        return latest(study, subject)
                .filter(Review::waiting)
                .orElseThrow(() -> new Refusal("Nothing is waiting for review. It has been decided or taken back."));
    }

    public static Optional<Review> standing(Study study, Subject subject) {
        return of(study, subject).stream().filter(Review::stands).findFirst();
    }

    /** The advisor approves what they saw, which has to be what was sent and what is there now. */
    public void approve(Actor advisor, String seen, String current, String comment, Instant now) {
        if (!digest.equals(seen) || !digest.equals(current)) {
            throw new Refusal("This is no longer what you were shown, so it was not approved. Read the page again; if"
                    + " it differs from what was sent for review, return it.");
        }
        decide(advisor, Outcome.APPROVED, comment, now);
    }

    public void giveBack(Actor advisor, String comment, Instant now) {
        Refusal.ifBlank(comment, "comment", "Say what has to change.");
        decide(advisor, Outcome.RETURNED, comment, now);
    }

    /** Takes back a request, or voids an approval, which stays on record. */
    public void end(Actor actor, String reason, Instant now) {
        if (waiting()) {
            decide(actor, Outcome.WITHDRAWN, reason, now);
        } else {
            voidBecause = reason;
        }
    }

    private void decide(Actor actor, Outcome outcome, String comment, Instant now) {
        this.outcome = outcome;
        this.decidedBy = actor.name();
        this.decidedAt = now;
        this.comment = comment;
    }

    public boolean waiting() {
        return outcome == Outcome.WAITING;
    }

    public boolean returned() {
        return outcome == Outcome.RETURNED;
    }

    public boolean approved() {
        return outcome == Outcome.APPROVED;
    }

    public boolean stands() {
        return approved() && voidBecause.isEmpty();
    }

    public String verdict() {
        return switch (outcome) {
            case WAITING -> "Waiting for the advisor";
            case APPROVED -> stands() ? "Approved" : "Approval void";
            case RETURNED -> "Returned";
            case WITHDRAWN -> "Taken back";
        };
    }

    public <T> T record(Class<T> type) {
        return Json.read(record, type);
    }

    public String digest() {
        return digest;
    }

    public String computedBy() {
        return computedBy;
    }

    public String requestedBy() {
        return requestedBy;
    }

    public String note() {
        return note;
    }

    public String decidedBy() {
        return decidedBy;
    }

    /** When it was decided or, while it waits, sent. */
    public Instant at() {
        return Objects.requireNonNullElse(decidedAt, requestedAt);
    }

    public String comment() {
        return comment;
    }

    public String voidBecause() {
        return voidBecause;
    }
}
