package interlab.accounts;

import interlab.audit.AuditEntry;
import interlab.forms.Form;
import interlab.web.Browser;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;

@Path("/account")
public class AccountResource {
    @CheckedTemplate(basePath = "accounts")
    static class Templates {
        static native TemplateInstance account(Account account, List<ApiToken> tokens, List<AuditEntry> history);
    }

    private final Accounts accounts;
    private final Throttle throttle;
    private final Visitor visitor;
    private final Browser browser;

    AccountResource(Accounts accounts, Throttle throttle, Visitor visitor, Browser browser) {
        this.accounts = accounts;
        this.throttle = throttle;
        this.visitor = visitor;
        this.browser = browser;
    }

    @GET
    @Transactional
    public TemplateInstance page() {
        Account account = visitor.account();
        return Templates.account(account, ApiToken.of(account), AuditEntry.ofAccount(account.id()));
    }

    @POST
    @Path("name")
    @Transactional
    public Response rename(@Context Form form) {
        accounts.rename(visitor.account(), form.valid(form.line("name", "Enter your name.")));
        return browser.done("/account", "Your name is saved.");
    }

    @POST
    @Path("password")
    @Blocking
    public Response changePassword(@Context Form form) {
        visitor.requirePasswords();
        throttle.attempt(
                "password "
                        + QuarkusTransaction.requiringNew()
                                .call(() -> visitor.account().id()),
                10);
        QuarkusTransaction.requiringNew().run(() -> {
            Account account = visitor.account();
            if (!account.accepts(form.raw("currentPassword"))) {
                form.reject("currentPassword", "That is not your current password. Type it again.");
            }
            accounts.changePassword(account, form.valid(Password.read(form)));
            visitor.signIn(account);
        });
        return browser.done("/account", "Your password is changed, and your other browsers are signed out.");
    }
}
