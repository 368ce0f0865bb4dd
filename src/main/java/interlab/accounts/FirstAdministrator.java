package interlab.accounts;

import interlab.mail.Link;
import interlab.mail.Links;
import io.quarkus.arc.Unremovable;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;

/** A new portal has no account and no default password, only a link that is printed where it was started. */
@Unremovable
@ApplicationScoped
@Transactional
public class FirstAdministrator {
    private static final UUID PORTAL = new UUID(0, 0);

    private final Accounts accounts;
    private final Links links;

    FirstAdministrator(Accounts accounts, Links links) {
        this.accounts = accounts;
        this.links = links;
    }

    /** The path of a link that replaces any earlier one, or nothing once there is an account. */
    public Optional<String> setupPath() {
        links.useUp(PORTAL);
        return Account.count() == 0 ? Optional.of(links.copy(Link.Purpose.SETUP, PORTAL)) : Optional.empty();
    }

    public Account create(Person person, Password password) {
        if (Account.count() > 0) {
            throw Links.gone(Link.Purpose.SETUP);
        }
        links.useUp(PORTAL);
        Account account = accounts.register(person, password, true);
        account.grant(new Rights(true, true, true, false));
        return account;
    }
}
