package interlab.accounts;

import interlab.platform.Digests;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Lets a program act as a person in the API. Only its hash is stored, and deleting the row revokes it. */
@Entity
public class ApiToken extends PanacheEntityBase {
    @Id
    private UUID id;

    private UUID accountId;
    private String name;

    @Column
    private String tokenHash;

    private Instant madeAt;
    private @Nullable LocalDate lastUsedOn;

    protected ApiToken() {}

    ApiToken(Account account, String name, String secret, Instant now) {
        this.id = UUID.randomUUID();
        this.accountId = account.id();
        this.name = name;
        this.tokenHash = Digests.of(secret);
        this.madeAt = now;
    }

    static List<ApiToken> of(Account account) {
        return list("accountId = ?1 order by madeAt", account.id());
    }

    static Optional<ApiToken> live(String secret) {
        return find("tokenHash = ?1 and accountId in (select a.id from Account a where a.active)", Digests.of(secret))
                .firstResultOptional();
    }

    /** By the day, so that requests rarely write, and past the session, so that a revocation meanwhile is no error. */
    void usedOn(LocalDate day) {
        if (!day.equals(lastUsedOn)) {
            update("lastUsedOn = ?1 where id = ?2", day, id);
        }
    }

    Account owner() {
        return Account.withId(accountId);
    }

    public UUID id() {
        return id;
    }

    public String name() {
        return name;
    }

    public Instant madeAt() {
        return madeAt;
    }

    public @Nullable LocalDate lastUsedOn() {
        return lastUsedOn;
    }
}
