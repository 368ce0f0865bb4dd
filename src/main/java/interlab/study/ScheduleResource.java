package interlab.study;

import interlab.forms.Form;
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
import org.jboss.resteasy.reactive.RestPath;

@Path("/studies/{study}")
@Transactional
public class ScheduleResource {
    @CheckedTemplate(basePath = "study")
    static class Templates {
        static native TemplateInstance schedule(Actor actor, Schedule schedule, List<Option> zones);
    }

    private final Access access;
    private final Studies studies;
    private final Browser browser;

    ScheduleResource(Access access, Studies studies, Browser browser) {
        this.access = access;
        this.studies = studies;
        this.browser = browser;
    }

    @GET
    @Path("schedule")
    public TemplateInstance page(@RestPath long study) {
        Actor actor = access.viewEither(study, Action.SEE_KEY);
        return Templates.schedule(actor, actor.study().schedule(), Schedule.zones());
    }

    @POST
    @Path("schedule")
    public Response save(@RestPath long study, @Context Form form) {
        Actor actor = access.changeEither(study, Action.MANAGE);
        studies.reschedule(actor, form.valid(Schedule.read(form)), form.seen());
        return browser.done(actor.url(), "The title and dates are saved.");
    }

    @POST
    @Path("cancellation")
    public Response cancel(@RestPath long study, @Context Form form) {
        Actor actor = access.changeEither(study, Action.MANAGE);
        studies.cancel(actor, form.text("reason"));
        return browser.done(actor.url(), "The study is canceled. Everything in it is kept.");
    }
}
