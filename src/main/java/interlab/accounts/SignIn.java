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
import org.jspecify.annotations.Nullable;

/** One signed-in browser. Deleting the row makes every copy of its cookie worthless. */
@Entity
@Immutable
class SignIn extends PanacheEntityBase {
    static final Duration LIFE = Duration.ofDays(14);

    /** Keycloak does not tell us when it disables someone, so it is asked again every day. */
    private static final Duration THROUGH_KEYCLOAK = Duration.ofHours(12);

    @Id
    private String tokenHash;

    @Column
    private UUID accountId;

    @Column
    private Instant expiresAt;

    @Column
    private @Nullable String keycloakSessionHash;

    protected SignIn() {}

    SignIn(String token, Account account, @Nullable String keycloakSession, Instant now) {
        this.keycloakSessionHash = keycloakSession == null ? null : Digests.of(keycloakSession);
        this.tokenHash = Digests.of(token);
        this.accountId = account.id();
        this.expiresAt = now.plus(keycloakSession == null ? LIFE : THROUGH_KEYCLOAK);
    }

    /** A sign-in by password ends when Keycloak is switched on, and the reverse. */
    static Optional<Account> account(String token, boolean keycloak, Instant now) {
        return Account.find(
                        "select a from Account a, SignIn s where s.accountId = a.id and a.active"
                                + " and s.tokenHash = ?1 and s.expiresAt > ?2 and s.keycloakSessionHash is "
                                + (keycloak ? "not null" : "null"),
                        Digests.of(token),
                        now)
                .firstResultOptional();
    }

    static void endFor(String keycloakSession) {
        delete("keycloakSessionHash", Digests.of(keycloakSession));
    }

    static void endAll(Account account) {
        delete("accountId", account.id());
    }
}
