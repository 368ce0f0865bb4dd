package interlab.comparison;

import interlab.forms.Form;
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

@Path("/studies/{study}/comparison")
@Transactional
public class PlanResource {
    @CheckedTemplate(basePath = "comparison")
    static class Templates {
        static native TemplateInstance plan(Actor actor, Setup setup);
    }

    private final Access access;
    private final Comparisons comparisons;
    private final Browser browser;

    PlanResource(Access access, Comparisons comparisons, Browser browser) {
        this.access = access;
        this.comparisons = comparisons;
        this.browser = browser;
    }

    @GET
    @Path("plan")
    public TemplateInstance page(@RestPath long study) {
        Actor actor = access.viewComparison(study, Action.FOLLOW_STUDY);
        return Templates.plan(actor, SetupVersion.latest(actor.study()));
    }

    @POST
    @Path("plan")
    public Response save(@RestPath long study, @Context Form form) {
        Actor actor = access.changeComparison(study, Action.SET_UP_COMPARISON);
        comparisons.replan(actor, form.valid(Plan.read(form)), Comparisons.Edit.read(form));
        return browser.done(actor.url(), "The plan is saved.");
    }
}
