package interlab.accounts;

import interlab.audit.AuditTrail;
import interlab.mail.Link;
import interlab.mail.Links;
import io.quarkus.arc.Unremovable;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/** A new portal has no account and no default password, only a link that is printed where it was started. */
@Unremovable
@ApplicationScoped
@Transactional
public class FirstAdministrator {
    private static final UUID PORTAL = new UUID(0, 0);

    private final Accounts accounts;
    private final Links links;
    private final AuditTrail audit;

    FirstAdministrator(Accounts accounts, Links links, AuditTrail audit) {
        this.audit = audit;
        this.accounts = accounts;
        this.links = links;
    }

    /** The path of a link, or nothing once there is an administrator. Each node prints its own, and using one ends all. */
    public Optional<String> setupPath() {
        return wanted() ? Optional.of(links.copy(Link.Purpose.SETUP, PORTAL)) : Optional.empty();
    }

    public Account create(Person person, Password password) {
        return appoint(() -> accounts.register(person, password, true));
    }

    /** With Keycloak, the person has an account by the time that they use the link. */
    Account appoint(Supplier<Account> person) {
        links.useUp(PORTAL);
        if (!wanted()) {
            throw Links.gone(Link.Purpose.SETUP);
        }
        Account account = person.get();
        account.grant(new Rights(true, true, true, false));
        audit.ofAccount(account.id(), account.author(), "Became the first administrator");
        return account;
    }

    private static boolean wanted() {
        return Account.count("administrator", true) == 0;
    }
}
