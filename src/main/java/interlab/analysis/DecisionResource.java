package interlab.analysis;

import interlab.documents.Facts;
import interlab.documents.Table;
import interlab.forms.Form;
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
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;

@Path("/studies/{study}")
@Transactional
public class DecisionResource {
    @CheckedTemplate(basePath = "analysis")
    static class Templates {
        static native TemplateInstance decisions(Actor actor, List<Ruling> rulings, Optional<Table> effect);

        static native TemplateInstance decision(
                Actor actor, Ruling ruling, Facts facts, Optional<Table> effect, List<Laboratory> named);
    }

    private final Access access;
    private final Decisions decisions;
    private final Browser browser;

    DecisionResource(Access access, Decisions decisions, Browser browser) {
        this.access = access;
        this.decisions = decisions;
        this.browser = browser;
    }

    @GET
    @Path("decisions")
    public TemplateInstance list(@RestPath long study) {
        Actor actor = access.view(study, Action.FOLLOW_STUDY);
        StudyAnalysis analysis = new StudyAnalysis(actor.study());
        return Templates.decisions(
                actor, analysis.rulings(), Effects.ofAll(analysis, Proposal.Kind.EXCLUDE, "Effect of all exclusions"));
    }

    @GET
    @Path("decisions/{number}")
    public TemplateInstance page(@RestPath long study, @RestPath int number) {
        Actor actor = access.view(study, Action.FOLLOW_STUDY);
        StudyAnalysis analysis = new StudyAnalysis(actor.study());
        Ruling ruling = analysis.ruling(number);
        return Templates.decision(
                actor,
                ruling,
                ruling.facts(analysis),
                ruling.live() ? Effects.of(analysis, ruling.proposal()) : Optional.empty(),
                named(actor, ruling));
    }

    @POST
    @Path("decisions/{number}/adoption")
    public Response adopt(@RestPath long study, @RestPath int number, @Context Form form) {
        Actor actor = access.change(study, Action.ADOPT_DECISION);
        decisions.adopt(actor, number, form.text("confirmation"));
        return back(actor, "Decision " + number + " is adopted, and the figures are recalculated.");
    }

    @POST
    @Path("decisions/{number}/withdrawal")
    public Response withdraw(@RestPath long study, @RestPath int number, @Context Form form) {
        Actor actor = access.change(study, Action.PROPOSE_DECISION);
        decisions.withdraw(actor, number, form.text("withdrawal"));
        return back(actor, "Decision " + number + " is withdrawn.");
    }

    @POST
    @Path("decisions/{number}/approval")
    public Response approve(@RestPath long study, @RestPath int number, @Context Form form) {
        Actor actor = access.change(study, Action.REVIEW_DECISION);
        decisions.approve(actor, number, form.text("comment"));
        return back(actor, "Decision " + number + " is approved.");
    }

    @POST
    @Path("decisions/{number}/refusal")
    public Response refuse(@RestPath long study, @RestPath int number, @Context Form form) {
        Actor actor = access.change(study, Action.REVIEW_DECISION);
        decisions.refuse(actor, number, form.text("comment"));
        return back(actor, "Decision " + number + " is refused, and the figures are recalculated without it.");
    }

    private static List<Laboratory> named(Actor actor, Ruling ruling) {
        Set<String> codes = ruling.proposal().targets().stream()
                .map(Target::laboratory)
                .filter(code -> !code.isEmpty())
                .collect(Collectors.toSet());
        return actor.may(Action.SEE_KEY)
                ? Laboratory.of(actor.study()).stream()
                        .filter(each -> codes.contains(each.code()))
                        .toList()
                : List.of();
    }

    private Response back(Actor actor, String message) {
        return browser.done(actor.url() + "/decisions", message);
    }
}
