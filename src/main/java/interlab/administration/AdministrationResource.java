package interlab.administration;

import interlab.accounts.Account;
import interlab.accounts.Accounts;
import interlab.accounts.Person;
import interlab.accounts.Rights;
import interlab.accounts.Visitor;
import interlab.audit.AuditEntry;
import interlab.forms.Form;
import interlab.mail.OutgoingMail;
import interlab.platform.Settings;
import interlab.study.Membership;
import interlab.web.Browser;
import interlab.web.Option;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/admin/accounts")
@Transactional
public class AdministrationResource {
    @CheckedTemplate(basePath = "administration")
    static class Templates {
        static native TemplateInstance accounts(List<Account> accounts, List<OutgoingMail> troubled);

        static native TemplateInstance account(
                Account account, List<Option> roles, List<Option> successors, List<AuditEntry> history);

        static native TemplateInstance link(Account account, String link);
    }

    private final Visitor visitor;
    private final Accounts accounts;
    private final HandOvers handOvers;
    private final Settings settings;
    private final Browser browser;

    AdministrationResource(
            Visitor visitor, Accounts accounts, HandOvers handOvers, Settings settings, Browser browser) {
        this.visitor = visitor;
        this.accounts = accounts;
        this.handOvers = handOvers;
        this.settings = settings;
        this.browser = browser;
    }

    @GET
    public TemplateInstance list() {
        visitor.administrator();
        return Templates.accounts(Account.byName(), OutgoingMail.troubled());
    }

    @POST
    public Response create(@Context Form form) {
        Account administrator = visitor.administrator();
        Account account = accounts.create(administrator, form.valid(Person.read(form)), Rights.read(form));
        if (settings.keycloak()) {
            return browser.done(
                    "/admin/accounts",
                    account.name() + " can now sign in at Keycloak, or register there, with that address.");
        }
        return settings.mailArrives()
                ? browser.done("/admin/accounts", account.name() + " will get a mail with a link to choose a password.")
                : browser.done("/admin/accounts/" + account.id(), "The account is made. Now copy its password link.");
    }

    @GET
    @Path("{id}")
    public TemplateInstance page(@RestPath UUID id) {
        Account administrator = visitor.administrator();
        Account account = Account.withId(id);
        return Templates.account(
                account,
                Membership.of(account).stream()
                        .map(held -> new Option(
                                held.id(),
                                held.role().label() + " in " + held.study().title()))
                        .toList(),
                Account.byName().stream()
                        .filter(other -> !other.equals(account) && !other.equals(administrator))
                        .map(other -> new Option(other.id(), other.name() + " (" + other.email() + ")"))
                        .toList(),
                AuditEntry.ofAccount(id));
    }

    @POST
    @Path("{id}")
    public Response grant(@RestPath UUID id, @Context Form form) {
        accounts.grant(visitor.administrator(), Account.locked(id), Rights.read(form), form.seen());
        return browser.done("/admin/accounts", "The rights are saved.");
    }

    @POST
    @Path("{id}/link")
    public TemplateInstance copyLink(@RestPath UUID id) {
        Account administrator = visitor.administrator();
        Account account = Account.withId(id);
        return Templates.link(account, settings.url() + accounts.copyPasswordLink(administrator, account));
    }

    @POST
    @Path("{id}/hand-over")
    public Response handOver(@RestPath UUID id, @Context Form form) {
        handOvers.handOver(
                visitor.administrator(),
                Account.locked(id),
                form.id("membership", "Choose the role to hand over."),
                Account.withId(form.id("successor", "Choose who takes it.")));
        return browser.done("/admin/accounts/" + id, "The role is handed over.");
    }
}
