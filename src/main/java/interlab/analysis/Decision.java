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
import java.util.stream.Stream;

/** A proposal on its way: proposed, adopted by the coordinator for the task group, then approved or refused. */
@Entity
public class Decision extends PanacheEntityBase {
    public enum State {
        PROPOSED("Proposed"),
        ADOPTED("Adopted"),
        APPROVED("Approved"),
        REFUSED("Refused"),
        WITHDRAWN("Withdrawn"),
        LAPSED("Lapsed");

        private final String label;

        State(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    private static final Set<State> LIVE = Set.of(State.PROPOSED, State.ADOPTED, State.APPROVED);

    @Id
    private UUID id;

    @Column
    private long studyId;

    private int number;
    private String proposal;
    private String lapsed = "[]";

    @Enumerated(EnumType.STRING)
    private State state = State.PROPOSED;

    private String proposedBy;
    private Instant proposedAt;
    private String adoptedBy = "";
    private String confirmation = "";
    private String reviewedBy = "";
    private String ending = "";
    private String comment = "";

    protected Decision() {}

    Decision(Actor actor, int number, Proposal proposal, Instant now) {
        this.id = UUID.randomUUID();
        this.studyId = actor.study().id();
        this.number = number;
        this.proposal = Json.write(proposal);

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

    void review(Actor advisor, State verdict, String comment) {
        move(verdict, Set.of(State.ADOPTED));
        this.reviewedBy = advisor.name();
        this.comment = comment;
    }

    /** Even an approved decision can be withdrawn while the analysis is open. The approval stays on record. */
    void withdraw(Actor actor, String reason) {
        move(State.WITHDRAWN, LIVE);
        ending = actor.name() + ": " + reason;
    }

    /** For these targets, and so altogether once none is left. */
    void lapse(List<Target> targets, String because) {
        List<Target> gone =
                Stream.concat(lapsed().stream(), targets.stream()).distinct().toList();
        if (gone.size() == proposal().targets().size()) {
            move(State.LAPSED, LIVE);
            ending = because;
        } else {
            lapsed = Json.write(gone);
        }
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

    /** The cells for which it has lapsed while it goes on for others. */
    List<Target> lapsed() {
        return Json.readList(lapsed, Target.class);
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

    /** The contact with the laboratory. It may name people, so only coordinators read it. */
    public String confirmation() {
        return confirmation;
    }

    public String reviewedBy() {
        return reviewedBy;
    }

    /** Who withdrew it and why, or why it lapsed. */
    public String ending() {
        return ending;
    }

    public String comment() {
        return comment;
    }
}
