package interlab.analysis;

import interlab.forms.Form;
import interlab.forms.Refusal;
import interlab.practices.Scales;
import interlab.practices.Screening;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.web.Browser;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

/** Accepting or overruling what the outlier tests propose, and choosing the transformation that they run on. */
@Path("/studies/{study}/steps/{property}")
@Transactional
public class StepResource {
    private final Access access;
    private final Proposing proposing;
    private final Decisions decisions;
    private final Choices choices;
    private final Browser browser;

    StepResource(Access access, Proposing proposing, Decisions decisions, Choices choices, Browser browser) {
        this.access = access;
        this.proposing = proposing;
        this.decisions = decisions;
        this.choices = choices;
        this.browser = browser;
    }

    @POST
    @Path("preview")
    public TemplateInstance preview(@RestPath long study, @RestPath int property, @Context Form form) {
        Actor actor = access.view(study, Action.PROPOSE_DECISION);
        OutlierSteps steps = steps(actor, property);
        return proposing.preview(actor, steps.analysis(), form.valid(steps.read(form)), form, steps.url());
    }

    @POST
    public Response propose(@RestPath long study, @RestPath int property, @Context Form form) {
        Actor actor = access.change(study, Action.PROPOSE_DECISION);
        return proposing.propose(
                actor, form.valid(steps(actor, property).read(form)), form, page(actor, property), true);
    }

    /** One decision for each step, so that the advisor can refuse any of them. */
    @POST
    @Path("all")
    public Response acceptAll(@RestPath long study, @RestPath int property, @Context Form form) {
        Actor actor = access.change(study, Action.PROPOSE_DECISION);
        OutlierSteps steps = steps(actor, property);
        steps.requireUnchanged(form);
        if (steps.screening().needsJudgment()) {
            throw new Refusal("A test rejects over a tenth of the data, so decide on its proposals one by one.");
        }
        boolean adopt = actor.may(Action.ADOPT_DECISION);
        for (Screening.Step step : steps.open()) {
            Proposal proposal = steps.acceptance(step, "");
            int number = decisions.propose(actor, proposal, steps.analysis().stamp(proposal));
            if (adopt) {
                decisions.adopt(actor, number, "");
            }
        }
        return browser.done(
                page(actor, property),
                adopt
                        ? "The rejections are adopted."
                        : "The rejections are proposed. They count once the coordinator adopts them.");
    }

    @POST
    @Path("transformation")
    public Response transform(@RestPath long study, @RestPath int property, @Context Form form) {
        Actor actor = access.change(study, Action.DRAFT_STATEMENT);
        OutlierSteps steps = steps(actor, property);
        Scales scales = form.valid(ScalePicker.read(form));
        if (!scales.equals(steps.picker().chosen())) {
            Refusal.ifChanged(form.seen(), steps.picker().stamp());
            choices.transform(actor, steps.property(), scales);
        }
        return browser.done(page(actor, property), "The tests and the figures now use this transformation.");
    }

    private static OutlierSteps steps(Actor actor, int property) {
        StudyAnalysis analysis = new StudyAnalysis(actor.study());
        return OutlierSteps.of(analysis, analysis.design().property(property)).orElseThrow(NotFoundException::new);
    }

    private static String page(Actor actor, int property) {
        return actor.url() + "/analysis?property=" + property;
    }
}
