package interlab.overview;

import interlab.comparison.Plan;
import interlab.comparison.SetupVersion;
import interlab.design.Designs;
import interlab.documents.Facts;
import interlab.importing.Imports;
import interlab.recruiting.Laboratory;
import interlab.results.Progress;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Membership;
import interlab.study.Role;
import interlab.study.Study;
import interlab.web.Browser;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/studies/{study}")
@Transactional
public class OverviewResource {
    @CheckedTemplate(basePath = "overview")
    static class Templates {
        static native TemplateInstance study(
                Actor actor, List<Step> steps, List<Task> tasks, Facts facts, List<Laboratory> own, boolean importable);

        static native TemplateInstance comparison(Actor actor, List<Step> steps, Plan plan, Facts facts);
    }

    private final Access access;

    OverviewResource(Access access) {
        this.access = access;
    }

    @GET
    public Response page(@RestPath("study") long id) {
        Actor actor = access.viewEither(id);
        if (actor.study().comparison()) {
            return Browser.show(comparison(actor));
        }
        List<Laboratory> own = Laboratory.supervisedBy(actor);
        if (own.size() == 1 && !actor.may(Action.FOLLOW_STUDY)) {
            return Browser.redirect(actor.url() + "/bench/" + own.get(0).id());
        }
        List<Task> tasks = actor.may(Action.SHAPE_DESIGN) ? Task.of(actor.study()) : List.of();
        return Browser.show(Templates.study(
                actor,
                Agenda.of(actor),
                tasks,
                facts(actor),
                own,
                Imports.blocker(actor).isEmpty()));
    }

    private static TemplateInstance comparison(Actor actor) {
        Study study = actor.study();
        return Templates.comparison(
                actor,
                Agenda.of(actor),
                SetupVersion.latest(study).plan(),
                Facts.of(
                        "Practice", study.designation(),
                        "Coordinator", Membership.names(study, Role.COORDINATOR),
                        "Research report", study.reportNumber().orElse("")));
    }

    private static Facts facts(Actor actor) {
        Study study = actor.study();
        List<Progress> all = actor.may(Action.FOLLOW_STUDY) ? Progress.of(study) : List.of();
        long reported =
                all.stream().filter(progress -> progress.lastAccepted() > 0).count();
        return Facts.of(
                "Test method", Designs.inForce(study).method().citation(),
                "Practice", study.practice().designation(),
                "Coordinator", Membership.names(study, Role.COORDINATOR),
                "Laboratories",
                        all.isEmpty()
                                ? ""
                                : all.size() + " taking part"
                                        + (reported == 0 ? "" : ", " + reported + " with accepted results"),
                "Results due by", study.resultsDue(),
                "Data", study.dataClosed() ? "Closed for good" : "",
                "Research report", study.reportNumber().orElse(""));
    }
}
