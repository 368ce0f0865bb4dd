package interlab.accounts;

import interlab.platform.Digests;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** One signed-in browser. Deleting the row makes every copy of its cookie worthless. */
@Entity
@Immutable
class SignIn extends PanacheEntityBase {
    static final Duration LIFE = Duration.ofDays(14);

    @Id
    private String tokenHash;

    @Column
    private UUID accountId;

    @Column
    private Instant expiresAt;

    protected SignIn() {}

    SignIn(String token, Account account, Instant now) {
        this.tokenHash = Digests.of(token);
        this.accountId = account.id();
        this.expiresAt = now.plus(LIFE);
    }

    static Optional<Account> account(String token, Instant now) {
        return Account.find(
                        "select a from Account a, SignIn s where s.accountId = a.id and a.active"
                                + " and s.tokenHash = ?1 and s.expiresAt > ?2",
                        Digests.of(token),
                        now)
                .firstResultOptional();
    }

    static void endAll(Account account) {
        delete("accountId", account.id());
    }
}
