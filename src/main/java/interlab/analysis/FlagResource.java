package interlab.analysis;

import interlab.forms.Form;
import interlab.practices.Scope;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.web.Option;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** The overview of all flags, and one decision on many of them. */
@Path("/studies/{study}")
@Transactional
public class FlagResource {
    @CheckedTemplate(basePath = "analysis")
    static class Templates {
        static native TemplateInstance overview(Actor actor, FlagOverview overview, List<Option> grounds, Hints hints);
    }

    private final Access access;
    private final Proposing proposing;

    FlagResource(Access access, Proposing proposing) {
        this.access = access;
        this.proposing = proposing;
    }

    @GET
    @Path("flags")
    public TemplateInstance page(
            @RestPath long study,
            @RestQuery int property,
            @RestQuery @DefaultValue("") String laboratory,
            @RestQuery @DefaultValue("") String material,
            @RestQuery boolean closed,
            @RestQuery int page) {
        Actor actor = access.view(study, Action.FOLLOW_STUDY);
        StudyAnalysis analysis = new StudyAnalysis(actor.study());
        if (analysis.data().empty()) {
            return AnalysisResource.Templates.empty(actor);
        }
        return Templates.overview(
                actor,
                FlagOverview.of(analysis, new FlagOverview.Filter(property, laboratory, material, closed, page)),
                ProposalForm.grounds(
                        actor.study().practice(), ground -> ground.scopes().contains(Scope.CELL)),
                new Hints(analysis));
    }

    @POST
    @Path("flags/preview")
    public TemplateInstance preview(@RestPath long study, @Context Form form) {
        Actor actor = access.view(study, Action.PROPOSE_DECISION);
        return proposing.preview(
                actor,
                new StudyAnalysis(actor.study()),
                form.valid(ProposalForm.readMany(form)),
                form,
                actor.url() + "/flags");
    }

    @POST
    @Path("flags")
    public Response propose(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.PROPOSE_DECISION);
        return proposing.propose(actor, form.valid(ProposalForm.readMany(form)), form, actor.url() + "/flags", false);
    }
}
