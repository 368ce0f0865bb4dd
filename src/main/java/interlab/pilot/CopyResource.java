package interlab.pilot;

import interlab.design.Designs;
import interlab.forms.Form;
import interlab.recruiting.RosterLine;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Schedule;
import interlab.study.Studies;
import interlab.study.Study;
import interlab.team.Teams;
import interlab.web.Browser;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;

/** A study's design as the start of another. Nothing that a laboratory sent comes along. */
@Path("/studies/{study}/copy")
@Transactional
public class CopyResource {
    @CheckedTemplate(basePath = "pilot")
    static class Templates {
        static native TemplateInstance copy(Actor actor, String laboratories);
    }

    private final Access access;
    private final Studies studies;
    private final Designs designs;
    private final Teams teams;
    private final Browser browser;

    CopyResource(Access access, Studies studies, Designs designs, Teams teams, Browser browser) {
        this.access = access;
        this.studies = studies;
        this.designs = designs;
        this.teams = teams;
        this.browser = browser;
    }

    @GET
    public TemplateInstance page(@RestPath long study) {
        Actor actor = access.view(study, Action.COPY_STUDY);
        return Templates.copy(
                actor,
                RosterLine.of(actor.study()).stream()
                        .filter(line -> line.laboratory().takesPart()
                                && !line.contacts().isEmpty())
                        .map(line -> String.join(
                                "\t",
                                line.laboratory().name(),
                                line.contacts().get(0).account().name(),
                                line.contacts().get(0).account().email()))
                        .collect(Collectors.joining("\n")));
    }

    @POST
    public Response copy(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.COPY_STUDY);
        Study original = actor.study();
        String title = form.valid(form.line("title", "Enter a title for the new study."));
        Actor inCopy = studies.create(
                actor.account(),
                original.practice(),
                new Schedule(title, original.schedule().timeZone(), null, null));
        designs.adopt(inCopy, Designs.working(original).copied(original.traits(), original.imported()));
        if (form.checked("team")) {
            teams.bringAlong(inCopy, original);
        }
        return browser.done(
                inCopy.url(), "The new study has this design. Go through its plan, and invite its laboratories.");
    }
}
