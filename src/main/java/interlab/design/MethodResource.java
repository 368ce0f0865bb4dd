package interlab.design;

import interlab.forms.Form;
import interlab.platform.Digests;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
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

@Path("/studies/{study}")
@Transactional
public class MethodResource {
    @CheckedTemplate(basePath = "design")
    static class Templates {
        static native TemplateInstance method(Actor actor, TestMethod method, String seen);
    }

    private final Access access;
    private final Planning planning;
    private final Browser browser;

    MethodResource(Access access, Planning planning, Browser browser) {
        this.access = access;
        this.planning = planning;
        this.browser = browser;
    }

    @GET
    @Path("method")
    public TemplateInstance method(@RestPath long study) {
        Actor actor = access.view(study, Action.SEE_KEY);
        TestMethod method = Designs.working(actor.study()).method();
        return Templates.method(actor, method, Digests.ofJson(method));
    }

    @POST
    @Path("method")
    public Response describe(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.AMEND_DESIGN);
        planning.describe(actor, form.valid(TestMethod.read(form)), form.seen());
        return browser.done(actor.url(), "The test method is saved.");
    }

    @POST
    @Path("replicates")
    public Response replicate(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.SHAPE_DESIGN);
        Replication replication =
                form.valid(Replication.read(form, actor.study().traits()));
        planning.replicate(actor, replication, form.seen());
        // With a pilot's figures, the page now says how many materials they call for.
        return browser.done(
                actor.url() + (replication.pilot() == null ? "" : "/replicates"), "The replicates are saved.");
    }
}
