package interlab.accounts;

import interlab.forms.EmailAddress;
import interlab.forms.Form;
import interlab.forms.Refusal;
import interlab.platform.Digests;
import interlab.platform.Settings;
import interlab.web.Browser;
import io.quarkus.elytron.security.common.BcryptUtil;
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
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/")
public class SignInResource {
    private static final int ATTEMPTS_PER_ACCOUNT = 10;
    private static final int ATTEMPTS_PER_CLIENT = 100;

    @CheckedTemplate(basePath = "accounts")
    static class Templates {
        static native TemplateInstance signIn(String next);
    }

    private final Visitor visitor;
    private final Throttle throttle;
    private final Keycloak keycloak;
    private final Settings settings;
    private final Browser browser;

    SignInResource(Visitor visitor, Throttle throttle, Keycloak keycloak, Settings settings, Browser browser) {
        this.keycloak = keycloak;
        this.settings = settings;
        this.visitor = visitor;
        this.throttle = throttle;
        this.browser = browser;
    }

    @GET
    @Path("sign-in")
    @Transactional
    public TemplateInstance page(@RestQuery @Nullable String next) {
        return Templates.signIn(Browser.local(next));
    }

    @POST
    @Path("sign-in")
    @Blocking
    public Response signIn(@Context Form form) {
        visitor.requirePasswords();
        String email = EmailAddress.normalize(form.text("email"));
        String client = "client " + browser.address();
        throttle.attempt(client, ATTEMPTS_PER_CLIENT);
        throttle.attempt(Throttle.signIn(email), ATTEMPTS_PER_ACCOUNT);
        QuarkusTransaction.requiringNew().run(() -> {
            visitor.signIn(authenticate(email, form.raw("password")));
            throttle.forgive(client);
            throttle.clear(Throttle.signIn(email));
        });
        return Browser.redirect(Browser.local(form.raw("_next")));
    }

    @POST
    @Path("sign-out")
    @Transactional
    public Response signOut(@Context Form form) {
        visitor.signOut();
        if (settings.keycloak()) {
            return browser.done(keycloak.signOut(), "You are signed out.");
        }
        return browser.done(
                form.checked("_next") ? Browser.local(form.raw("_next")) : "/sign-in", "You are signed out.");
    }

    private static Account authenticate(String email, String password) {
        Optional<Account> account = Account.withEmail(email).filter(Account::hasPassword);
        if (account.isEmpty()) {
            // Takes as long as a real check, so that timing does not tell which addresses have accounts.
            BcryptUtil.bcryptHash(Digests.of(password));
        }
        return account.filter(found -> found.accepts(password))
                .orElseThrow(() -> new Refusal(
                        "email", "The e-mail address or the password is wrong. Check both, or choose a new password."));
    }
}
