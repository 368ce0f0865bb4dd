package interlab.analysis;

import interlab.forms.Refusal;
import interlab.platform.Json;
import interlab.study.Actor;
import interlab.study.Study;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;

/** A proposal on its way: proposed, adopted by the coordinator for the task group, then approved or refused. */
@Entity
public class Decision extends PanacheEntityBase {
    public enum State {
        PROPOSED("Proposed"),
        ADOPTED("Adopted"),
        APPROVED("Approved"),
        REFUSED("Refused"),
        WITHDRAWN("Withdrawn");

        private final String label;

        State(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    @Id
    private UUID id;

    @Column
    private long studyId;

    private int number;
    private String proposal;
    private int basedOn;

    @Enumerated(EnumType.STRING)
    private State state = State.PROPOSED;

    private String proposedBy;
    private Instant proposedAt;
    private String adoptedBy = "";
    private String confirmation = "";
    private String closedBy = "";
    private String comment = "";

    protected Decision() {}

    Decision(Actor actor, int number, Proposal proposal, int basedOn, Instant now) {
        this.id = UUID.randomUUID();
        this.studyId = actor.study().id();
        this.number = number;
        this.proposal = Json.write(proposal);
        this.basedOn = basedOn;
        this.proposedBy = actor.name();
        this.proposedAt = now;
    }

    static List<Decision> of(Study study) {
        return list("studyId = ?1 order by number", study.id());
    }

    void adopt(Actor coordinator, String confirmation) {
        move(State.ADOPTED, Set.of(State.PROPOSED));
        this.adoptedBy = coordinator.name();
        this.confirmation = confirmation;
    }

    /** The advisor's word or a withdrawal. An approved decision can still be withdrawn, while the analysis is open. */
    void close(Actor actor, State outcome, String comment) {
        move(
                outcome,
                outcome == State.WITHDRAWN
                        ? Set.of(State.PROPOSED, State.ADOPTED, State.APPROVED)
                        : Set.of(State.ADOPTED));
        this.closedBy = actor.name();
        this.comment = comment;
    }

    private void move(State next, Set<State> from) {
        if (!from.contains(state)) {
            throw new Refusal("Decision " + number + " is " + state.label.toLowerCase(Locale.ROOT)
                    + ", so it cannot be " + next.label.toLowerCase(Locale.ROOT) + " now.");
        }
        state = next;
    }

    public int number() {
        return number;
    }

    public Proposal proposal() {
        return Json.read(proposal, Proposal.class);
    }

    /** The latest of the laboratory's submissions that had brought any of the results concerned. */
    int basedOn() {
        return basedOn;
    }

    public State state() {
        return state;
    }

    public String proposedBy() {
        return proposedBy;
    }

    public Instant proposedAt() {
        return proposedAt;
    }

    public String adoptedBy() {
        return adoptedBy;
    }

    /** How the laboratory confirmed a correction. It may name people, so only coordinators read it. */
    public String confirmation() {
        return confirmation;
    }

    public String closedBy() {
        return closedBy;
    }

    public String comment() {
        return comment;
    }
}
