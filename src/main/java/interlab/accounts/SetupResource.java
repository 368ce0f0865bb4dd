package interlab.accounts;

import interlab.forms.Form;
import interlab.mail.Link;
import interlab.mail.Links;
import interlab.platform.Settings;
import interlab.web.Browser;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

@Path("/setup/{token}")
@Transactional
public class SetupResource {
    @CheckedTemplate(basePath = "accounts")
    static class Templates {
        static native TemplateInstance setup();
    }

    private final FirstAdministrator first;
    private final Links links;
    private final Visitor visitor;
    private final Settings settings;
    private final Browser browser;

    SetupResource(FirstAdministrator first, Links links, Visitor visitor, Settings settings, Browser browser) {
        this.settings = settings;
        this.first = first;
        this.links = links;
        this.visitor = visitor;
        this.browser = browser;
    }

    @GET
    public TemplateInstance page(@RestPath String token) {
        links.open(Link.Purpose.SETUP, token);
        if (settings.keycloak()) {
            visitor.account();
        }
        return Templates.setup();
    }

    @POST
    public Response create(@RestPath String token, @Context Form form) {
        links.open(Link.Purpose.SETUP, token);
        if (settings.keycloak()) {
            first.appoint(visitor::account);
        } else {
            Person person = Person.read(form);
            visitor.signIn(first.create(person, form.valid(Password.read(form))));
        }
        return browser.done("/admin/accounts", "The portal is set up. Next, add a coordinator and a Results Advisor.");
    }
}
