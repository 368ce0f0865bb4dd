package interlab.accounts;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** Who Keycloak says that someone is. Issuer and subject never change, and an address may. */
@Entity
@Immutable
class Identity extends PanacheEntityBase {
    @Id
    private UUID id;

    @Column
    private String issuer;

    @Column
    private String subject;

    private UUID accountId;

    protected Identity() {}

    Identity(String issuer, String subject, Account account) {
        this.id = UUID.randomUUID();
        this.issuer = issuer;
        this.subject = subject;
        this.accountId = account.id();
    }

    static Optional<Account> account(String issuer, String subject) {
        return Identity.<Identity>find("issuer = ?1 and subject = ?2", issuer, subject)
                .firstResultOptional()
                .map(identity -> Account.withId(identity.accountId));
    }

    static boolean exists(Account account) {
        return count("accountId", account.id()) > 0;
    }

    static boolean linked(String issuer, Account account) {
        return count("issuer = ?1 and accountId = ?2", issuer, account.id()) > 0;
    }
}
