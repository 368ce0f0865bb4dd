package interlab.accounts;

import interlab.forms.Form;
import interlab.web.Browser;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/account/tokens")
@Transactional
public class ApiTokenResource {
    @CheckedTemplate(basePath = "accounts")
    static class Templates {
        static native TemplateInstance newToken(String name, String secret);
    }

    private final ApiTokens tokens;
    private final Visitor visitor;
    private final Browser browser;

    ApiTokenResource(ApiTokens tokens, Visitor visitor, Browser browser) {
        this.tokens = tokens;
        this.visitor = visitor;
        this.browser = browser;
    }

    /** For someone who comes back to the address at which a token was shown. */
    @GET
    public Response list() {
        return Browser.redirect("/account#tokens");
    }

    /** No redirect, which would have to store the secret on the way. */
    @POST
    public Response make(@Context Form form) {
        Account account = visitor.account();
        String name = form.valid(form.line("tokenName", "Name the token after the program that will use it."));
        return Browser.show(Templates.newToken(name, tokens.make(account, name)));
    }

    @POST
    @Path("{id}/revocation")
    public Response revoke(@RestPath UUID id) {
        tokens.revoke(visitor.account(), id);
        return browser.done("/account", "The token is revoked.");
    }
}
