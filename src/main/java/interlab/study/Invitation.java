package interlab.study;

import interlab.accounts.Account;
import interlab.accounts.Person;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The offer of a role to an address. It is taken up through its link, never by the address alone. */
@Entity
public class Invitation extends PanacheEntityBase {
    @Id
    private UUID id;

    private long studyId;

    @Enumerated(EnumType.STRING)
    private Role role;

    private @Nullable UUID laboratoryId;
    private String name;
    private String email;
    private boolean open = true;
    private @Nullable UUID replaces;

    protected Invitation() {}

    public Invitation(Study study, Role role, @Nullable UUID laboratoryId, Person person) {
        study.requireOwnTeam();
        this.id = UUID.randomUUID();
        this.studyId = study.id();
        this.role = role;
        this.laboratoryId = laboratoryId;
        this.name = person.name();
        this.email = person.email();
    }

    public static List<Invitation> openIn(Study study) {
        return list("studyId = ?1 and open order by name", study.id());
    }

    public static List<Invitation> openTo(String email) {
        return list("email = ?1 and open order by studyId desc", email);
    }

    /** That person leaves the role when this invitation is accepted. */
    public void replace(Account predecessor) {
        replaces = predecessor.id();
    }

    public Optional<Account> predecessor() {
        return Optional.ofNullable(replaces).map(id -> Account.withId(id));
    }

    public void close() {
        open = false;
    }

    public UUID id() {
        return id;
    }

    public Study study() {
        return Study.findById(studyId);
    }

    public long studyId() {
        return studyId;
    }

    public Role role() {
        return role;
    }

    public @Nullable UUID laboratoryId() {
        return laboratoryId;
    }

    public String name() {
        return name;
    }

    public String email() {
        return email;
    }

    public boolean open() {
        return open;
    }
}
