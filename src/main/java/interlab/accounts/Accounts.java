package interlab.accounts;

import interlab.audit.AuditTrail;
import interlab.forms.Refusal;
import interlab.mail.Link;
import interlab.mail.Links;
import interlab.mail.Outbox;
import interlab.platform.Settings;
import jakarta.enterprise.context.ApplicationScoped;

/** What happens to an account. Whatever an administrator does is audited and told to the owner. */
@ApplicationScoped
public class Accounts {
    private final AuditTrail audit;
    private final Outbox outbox;
    private final Links links;
    private final ApiTokens tokens;
    private final Settings settings;

    Accounts(AuditTrail audit, Outbox outbox, Links links, ApiTokens tokens, Settings settings) {
        this.audit = audit;
        this.outbox = outbox;
        this.links = links;
        this.tokens = tokens;
        this.settings = settings;
    }

    /** An account that its owner makes from a link. */
    public Account register(Person person, Password password, boolean verified) {
        Account account = add(person);
        account.choosePassword(password);
        audit.ofAccount(account.id(), account.author(), "Created the account");
        if (verified) {
            verify(account);
        }
        return account;
    }

    /** For someone whom Keycloak knows. */
    Account register(Person person) {
        Account account = add(person);
        audit.ofAccount(account.id(), account.author(), "Created the account");
        return account;
    }

    void revokeAll(Account account) {
        SignIn.endAll(account);
        account.forgetPassword();
        tokens.revokeAll(account, account);
    }

    public Account create(Account administrator, Person person, Rights rights) {
        Account account = add(person);
        account.grant(rights);
        audit.ofAccount(account.id(), administrator.author(), "Created the account: " + rights.summary());
        String subject = "Your Interlab account";
        String made =
                administrator.name() + " has made you an account on Interlab, a portal for interlaboratory studies.";
        if (settings.keycloak()) {
            outbox.write(null, person.email(), subject, made + " Sign in, or register with this address:", "/");
        } else {
            outbox.write(
                    null,
                    person.email(),
                    subject,
                    made + " Choose your password within 14 days:",
                    links.create(Link.Purpose.WELCOME, account.id()));
        }
        return account;
    }

    public void grant(Account administrator, Account account, Rights rights, String seen) {
        Refusal.ifChanged(seen, account.rights().stamp());
        if (account.id().equals(administrator.id()) && !(rights.active() && rights.administrator())) {
            throw new Refusal("administrator", "You cannot lock yourself out. Ask another administrator to do this.");
        }
        account.grant(rights);
        if (!rights.active()) {
            SignIn.endAll(account);
            tokens.revokeAll(administrator, account);
        }
        tell(administrator, account, "Changed the account’s rights: " + rights.summary());
    }

    /** The only way into an account whose owner cannot be mailed. */
    public String copyPasswordLink(Account administrator, Account account) {
        if (settings.keycloak()) {
            throw new Refusal("People sign in at Keycloak, which keeps their passwords.");
        } else if (settings.mailArrives()) {
            throw new Refusal("This portal sends mail, so the owner can ask for a link on the sign-in page.");
        }
        tell(administrator, account, "Copied a link that sets the account’s password");
        return links.copy(account.hasPassword() ? Link.Purpose.RESET : Link.Purpose.WELCOME, account.id());
    }

    public void tell(Account administrator, Account account, String what) {
        audit.ofAccount(account.id(), administrator.author(), what);
        outbox.write(
                null,
                account.email(),
                "An administrator changed your Interlab account",
                administrator.name() + ", an administrator, did this:\n\n" + what + "\n\nYour account’s history:",
                "/account");
    }

    public void verify(Account account) {
        if (!account.verified()) {
            account.verify();
            audit.ofAccount(account.id(), account.author(), "Verified the e-mail address");
        }
    }

    void rename(Account account, String name) {
        audit.ofAccount(account.id(), account.author(), "Changed the name to " + name);
        account.rename(name);
    }

    /** Ends every sign-in and password link, since someone else may hold one. */
    public void changePassword(Account account, Password password) {
        account.choosePassword(password);
        SignIn.endAll(account);
        links.useUp(account.id());
        audit.ofAccount(account.id(), account.author(), "Set a new password");
    }

    void mailResetLink(String email) {
        Account.withEmail(email)
                .filter(account -> account.rights().active())
                .ifPresent(account -> outbox.write(
                        null,
                        email,
                        "Choose a new Interlab password",
                        "Someone asked for a new password for your Interlab account. If it was not you, there is nothing to"
                                + " do. Otherwise choose one within two hours:",
                        links.create(Link.Purpose.RESET, account.id())));
    }

    private static Account add(Person person) {
        if (Account.withEmail(person.email()).isPresent()) {
            throw new Refusal("email", "There is already an account for " + person.email() + ".");
        }
        Account account = new Account(person);
        account.persist();
        return account;
    }
}
