package interlab.accounts;

import interlab.forms.Form;
import interlab.mail.Link;
import interlab.mail.Links;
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
import org.jboss.resteasy.reactive.RestPath;

@Path("/password")
public class PasswordResource {
    @CheckedTemplate(basePath = "accounts")
    static class Templates {
        static native TemplateInstance forgotten();

        static native TemplateInstance newPassword(Account account);
    }

    private final Accounts accounts;
    private final Links links;
    private final Throttle throttle;
    private final Visitor visitor;
    private final Browser browser;

    PasswordResource(Accounts accounts, Links links, Throttle throttle, Visitor visitor, Browser browser) {
        this.accounts = accounts;
        this.links = links;
        this.throttle = throttle;
        this.visitor = visitor;
        this.browser = browser;
    }

    @GET
    @Transactional
    public TemplateInstance forgotten() {
        visitor.requirePasswords();
        return Templates.forgotten();
    }

    @POST
    @Blocking
    public Response mailLink(@Context Form form) {
        visitor.requirePasswords();
        String email = form.valid(form.email("email"));
        throttle.attempt("reset from " + browser.address(), 30);
        throttle.attempt("reset " + email, 3);
        QuarkusTransaction.requiringNew().run(() -> accounts.mailResetLink(email));
        return browser.done(
                "/sign-in", "If that address has an account, a link is on its way. It works for two hours.");
    }

    @GET
    @Path("{token}")
    @Transactional
    public TemplateInstance page(@RestPath String token) {
        visitor.requirePasswords();
        return Templates.newPassword(
                Account.withId(links.open(Link.Purpose.RESET, token).subjectId()));
    }

    @POST
    @Path("{token}")
    @Transactional
    public Response choose(@RestPath String token, @Context Form form) {
        visitor.requirePasswords();
        Links.Opened link = links.open(Link.Purpose.RESET, token);
        Account account = Account.withId(link.subjectId());
        accounts.changePassword(account, form.valid(Password.read(form)));
        if (link.mailed()) {
            accounts.verify(account);
        }
        throttle.clear(Throttle.signIn(account.email()));
        visitor.signIn(account);
        return browser.done("/", "Your password is set.");
    }
}
