package interlab.recruiting;

import interlab.platform.Digests;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Study;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.ws.rs.NotFoundException;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A laboratory in one study. This row is the key from name to code, so only coordinators' pages may show both. */
@Entity
public class Laboratory extends PanacheEntityBase {
    public enum Status {
        INVITED("Invited"),
        ACCEPTED("Accepted"),
        DECLINED("Declined"),
        WITHDRAWN("Withdrawn");

        private final String label;

        Status(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    @Id
    private UUID id;

    private long studyId;
    private String name;
    private @Nullable Integer code;

    @Enumerated(EnumType.STRING)
    private Status status = Status.INVITED;

    private boolean coordinatorsOwn;
    private @Nullable UUID originalId;

    protected Laboratory() {}

    Laboratory(Study study, String name) {
        this.id = UUID.randomUUID();
        this.studyId = study.id();
        this.name = name;
    }

    /** In alphabetical order, which says nothing about codes or dates of joining. */
    public static List<Laboratory> of(Study study) {
        Collator alphabet = Collator.getInstance(Locale.US);
        return Laboratory.<Laboratory>stream("studyId", study.id())
                .sorted(Comparator.comparing((Laboratory laboratory) -> laboratory.alphabetical(), alphabet))
                .toList();
    }

    /** For a coordinator, any of the study's. For anyone else, only one that they supervise. */
    public static Laboratory seenBy(Actor actor, UUID id) {
        Laboratory laboratory = findById(id);
        if (laboratory == null
                || laboratory.studyId != actor.study().id()
                || !(actor.may(Action.SEE_KEY) || actor.laboratories().contains(id))) {
            throw new NotFoundException();
        }
        return laboratory;
    }

    public static List<Laboratory> supervisedBy(Actor actor) {
        return actor.laboratories().isEmpty()
                ? List.of()
                : of(actor.study()).stream()
                        .filter(each -> actor.laboratories().contains(each.id))
                        .toList();
    }

    /** The key from code to name, for coordinators alone. */
    public static Laboratory coded(Actor actor, String code) {
        return of(actor.require(Action.SEE_KEY)).stream()
                .filter(each -> each.code().equals(code))
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    /** Under a row of its own, and so with a code that says nothing about the one in the study. */
    public Laboratory enterIn(Study pilot) {
        Laboratory entered = of(pilot).stream()
                .filter(each -> each.standsFor(this))
                .findFirst()
                .orElseGet(() -> new Laboratory(pilot, name));
        entered.originalId = id;
        entered.status = Status.ACCEPTED;
        entered.persist();
        return entered;
    }

    public boolean standsFor(Laboratory original) {
        return original.id.equals(originalId);
    }

    /** Its row in the study itself, where its response and address are. */
    UUID originalId() {
        return Objects.requireNonNullElse(originalId, id);
    }

    /** The collator knows accents, but not letters with a stroke. */
    private String alphabetical() {
        return name.toUpperCase(Locale.ROOT).replace('Ł', 'L').replace('Ø', 'O').replace('Đ', 'D');
    }

    void become(Status next) {
        status = next;
    }

    void describe(String name, boolean coordinatorsOwn) {
        this.name = name;
        this.coordinatorsOwn = coordinatorsOwn;
    }

    void giveCode(int code) {
        this.code = code;
    }

    public String stamp() {
        return Digests.of(name + coordinatorsOwn);
    }

    public UUID id() {
        return id;
    }

    public String name() {
        return name;
    }

    /** Empty until the units are drawn. */
    public String code() {
        return Objects.toString(code, "");
    }

    public Status status() {
        return status;
    }

    public boolean awaited() {
        return status == Status.INVITED;
    }

    public boolean takesPart() {
        return status == Status.ACCEPTED;
    }

    public boolean coordinatorsOwn() {
        return coordinatorsOwn;
    }
}
