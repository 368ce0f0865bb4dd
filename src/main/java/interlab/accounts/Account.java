package interlab.accounts;

import interlab.audit.Author;
import interlab.platform.Digests;
import io.quarkus.elytron.security.common.BcryptUtil;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A person. Roles belong to studies; only the site-wide rights are here. */
@Entity
public class Account extends PanacheEntityBase {
    @Id
    private UUID id;

    private String email;
    private String name;
    private @Nullable String passwordHash;
    private boolean verified;
    private boolean active = true;
    private boolean administrator;
    private boolean mayCreateStudies;
    private boolean mayAdvise;

    protected Account() {}

    Account(Person person) {
        this.id = UUID.randomUUID();
        this.email = person.email();
        this.name = person.name();
    }

    public static Optional<Account> withEmail(String email) {
        return find("email", email).firstResultOptional();
    }

    public static Account withId(UUID id) {
        return Account.<Account>findByIdOptional(id).orElseThrow(NotFoundException::new);
    }

    /** For a change that someone else may be making too. */
    public static Account locked(UUID id) {
        return Account.<Account>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
                .orElseThrow(NotFoundException::new);
    }

    public static List<Account> byName() {
        return list("order by lower(name), email");
    }

    /** Hashed first, because bcrypt reads only 72 bytes. */
    void choosePassword(Password password) {
        passwordHash = BcryptUtil.bcryptHash(Digests.of(password.text()));
    }

    void forgetPassword() {
        passwordHash = null;
    }

    boolean accepts(String password) {
        return passwordHash != null && BcryptUtil.matches(Digests.of(password), passwordHash) && active;
    }

    void verify() {
        verified = true;
    }

    void readdress(String verifiedEmail) {
        email = verifiedEmail;
    }

    void rename(String name) {
        this.name = name;
    }

    void grant(Rights rights) {
        active = rights.active();
        administrator = rights.administrator();
        mayCreateStudies = rights.mayCreateStudies();
        mayAdvise = rights.mayAdvise();
    }

    public Rights rights() {
        return new Rights(active, administrator, mayCreateStudies, mayAdvise);
    }

    public Author author() {
        return new Author(id, name);
    }

    public UUID id() {
        return id;
    }

    public String email() {
        return email;
    }

    public String name() {
        return name;
    }

    /** Whether the owner has opened a link that was mailed to the address. */
    public boolean verified() {
        return verified;
    }

    public boolean hasPassword() {
        return passwordHash != null;
    }
}
