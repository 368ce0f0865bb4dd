package interlab.analysis;

import interlab.design.Designs;
import interlab.design.Property;
import interlab.documents.Table;
import interlab.forms.Form;
import interlab.forms.Refusal;
import interlab.recruiting.Laboratory;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/** From a cell's raw results, through a preview of the effect, to a proposed decision. */
@Path("/studies/{study}/cells/{property}/{laboratory}/{material}")
@Transactional
public class CellResource {
    @CheckedTemplate(basePath = "analysis")
    static class Templates {
        static native TemplateInstance cell(Actor actor, CellPage page, Optional<Laboratory> named);

        static native TemplateInstance preview(
                Actor actor,
                CellPage page,
                Proposal proposal,
                Optional<Table> effect,
                Map<String, String> fields,
                int seen);
    }

    private final Access access;
    private final Decisions decisions;
    private final Browser browser;

    CellResource(Access access, Decisions decisions, Browser browser) {
        this.access = access;
        this.decisions = decisions;
        this.browser = browser;
    }

    @GET
    public TemplateInstance page(
            @RestPath long study, @RestPath int property, @RestPath String laboratory, @RestPath String material) {
        Actor actor = access.view(study, Action.FOLLOW_STUDY);
        CellPage page = CellPage.of(new StudyAnalysis(actor.study()), property, laboratory, material);
        return Templates.cell(
                actor,
                page,
                actor.may(Action.SEE_KEY) ? Optional.of(Laboratory.coded(actor, laboratory)) : Optional.empty());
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
        Proposal proposal = form.valid(Proposal.read(form, page.cell(), page.property()));
        int basedOn = Decisions.vet(actor, page.analysis(), proposal);
        Map<String, String> fields = new LinkedHashMap<>(form.values());
        fields.keySet().removeIf(field -> field.startsWith("_"));
        return Templates.preview(actor, page, proposal, Effects.of(page.analysis(), proposal), fields, basedOn);
    }

    @POST
    public Response propose(
            @RestPath long study,
            @RestPath int property,
            @RestPath String laboratory,
            @RestPath String material,
            @Context Form form) {
        Actor actor = access.change(study, Action.PROPOSE_DECISION);
        if (form.raw("_then").equals("change")) {
            throw new Refusal(List.of());
        }
        Property chosen = Designs.inForce(actor.study()).property(property);
        Proposal proposal = form.valid(Proposal.read(form, Target.cell(chosen, laboratory, material), chosen));
        int number = decisions.propose(actor, proposal, form.seen());
        if (form.raw("_then").equals("adopt")) {
            decisions.adopt(actor, number, "");
            return browser.done(actor.url() + "/analysis?property=" + property, "Decision " + number + " is adopted.");
        }
        return browser.done(
                actor.url() + "/decisions/" + number,
                "The decision is proposed. It counts once the coordinator adopts it.");
    }
}
