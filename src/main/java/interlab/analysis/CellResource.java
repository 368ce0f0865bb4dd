package interlab.analysis;

import interlab.design.Designs;
import interlab.design.Property;
import interlab.forms.Form;
import interlab.recruiting.Laboratory;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/** A cell's raw results, and a decision on them. */
@Path("/studies/{study}/cells/{property}/{laboratory}/{material}")
@Transactional
public class CellResource {
    @CheckedTemplate(basePath = "analysis")
    static class Templates {
        static native TemplateInstance cell(
                Actor actor,
                CellPage page,
                Optional<Laboratory> named,
                CellCauses causes,
                Optional<CellCauses.Query> query);
    }

    private final Access access;
    private final Proposing proposing;

    CellResource(Access access, Proposing proposing) {
        this.access = access;
        this.proposing = proposing;
    }

    @GET
    public TemplateInstance page(
            @RestPath long study, @RestPath int property, @RestPath String laboratory, @RestPath String material) {
        Actor actor = access.view(study, Action.FOLLOW_STUDY);
        CellPage page = CellPage.of(new StudyAnalysis(actor.study()), property, laboratory, material);
        Optional<Laboratory> named =
                actor.may(Action.SEE_KEY) ? Optional.of(Laboratory.coded(actor, laboratory)) : Optional.empty();
        CellCauses causes = CellCauses.of(page);
        return Templates.cell(actor, page, named, causes, named.flatMap(each -> causes.query(actor, each)));
    }

    @POST
    @Path("preview")
    public TemplateInstance preview(
            @RestPath long study,
            @RestPath int property,
            @RestPath String laboratory,
            @RestPath String material,
            @Context Form form) {
        Actor actor = access.view(study, Action.PROPOSE_DECISION);
        CellPage page = CellPage.of(new StudyAnalysis(actor.study()), property, laboratory, material);
        return proposing.preview(
                actor,
                page.analysis(),
                form.valid(ProposalForm.read(form, page.cell(), page.property())),
                form,
                page.url());
    }

    @POST
    public Response propose(
            @RestPath long study,
            @RestPath int property,
            @RestPath String laboratory,
            @RestPath String material,
            @Context Form form) {
        Actor actor = access.change(study, Action.PROPOSE_DECISION);
        Property chosen = Designs.inForce(actor.study()).property(property);
        Proposal proposal = form.valid(ProposalForm.read(form, Target.cell(chosen, laboratory, material), chosen));
        return proposing.propose(actor, proposal, form, actor.url() + "/analysis?property=" + property, false);
    }
}
