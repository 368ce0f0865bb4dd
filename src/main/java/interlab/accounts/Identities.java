package interlab.accounts;

import interlab.audit.AuditTrail;
import interlab.forms.EmailAddress;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.ForbiddenException;

/** From what Keycloak vouches for to an account. */
@ApplicationScoped
class Identities {
    record Claims(String issuer, String subject, String email, boolean verified, String name) {}

    private final Accounts accounts;
    private final AuditTrail audit;

    Identities(Accounts accounts, AuditTrail audit) {
        this.accounts = accounts;
        this.audit = audit;
    }

    Account accountOf(Claims claims) {
        Account account = Identity.account(claims.issuer(), claims.subject()).orElseGet(() -> link(claims));
        if (!account.rights().active()) {
            throw new ForbiddenException("Your account is suspended. Ask a site administrator.");
        }
        if (claims.verified()
                && EmailAddress.isValid(claims.email())
                && Account.withEmail(claims.email()).isEmpty()) {
            audit.ofAccount(
                    account.id(), account.author(), "Changed the address from " + account.email() + " in Keycloak");
            account.readdress(claims.email());
        }
        return account;
    }

    /** An unverified address gets no new account either, since it would keep its owner from having one. */
    private Account link(Claims claims) {
        if (!claims.verified() || !EmailAddress.isValid(claims.email())) {
            throw new ForbiddenException(
                    "Keycloak has not verified your e-mail address. Verify it there, or ask its administrator to, and sign in again.");
        }
        Account account = Account.withEmail(claims.email())
                .orElseGet(() -> accounts.register(
                        new Person(claims.name().isBlank() ? claims.email() : claims.name(), claims.email())));
        if (Identity.linked(claims.issuer(), account)) {
            throw new ForbiddenException(
                    "The account for " + claims.email()
                            + " belongs to another Keycloak user, who had this address before. Use another address, and ask a site administrator to hand over any roles that should be yours.");
        }
        if (!account.verified()) {
            // Whoever made it from a copied link need not be the address's owner.
            accounts.revokeAll(account);
        }
        accounts.verify(account);
        new Identity(claims.issuer(), claims.subject(), account).persist();
        audit.ofAccount(account.id(), account.author(), "Linked the account to Keycloak");
        return account;
    }
}
