package interlab.approval;

import interlab.analysis.StudyAnalysis;
import interlab.forms.Form;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Phase;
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
public class FinalReviewResource {
    @CheckedTemplate(basePath = "approval")
    static class Templates {
        static native TemplateInstance tooEarly(Actor actor);

        static native TemplateInstance finalReview(Actor actor, FinalPage page);
    }

    private final Access access;
    private final FinalReviews reviews;
    private final Browser browser;

    FinalReviewResource(Access access, FinalReviews reviews, Browser browser) {
        this.access = access;
        this.reviews = reviews;
        this.browser = browser;
    }

    @GET
    @Path("final-review")
    public TemplateInstance page(@RestPath long study) {
        Actor actor = access.view(study, Action.READ_STATEMENT);
        return actor.study().phase().reached(Phase.ANALYSIS)
                ? Templates.finalReview(actor, FinalPage.of(new StudyAnalysis(actor.study())))
                : Templates.tooEarly(actor);
    }

    @POST
    @Path("final-review/request")
    public Response request(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.REQUEST_FINAL_REVIEW);
        reviews.request(actor, form.text("note"));
        return browser.done(actor.url(), "The statement is with the Results Advisor.");
    }

    @POST
    @Path("final-review/approval")
    public Response approve(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.REVIEW_STATEMENT);
        reviews.approve(actor, form.seen(), number -> form.checked("exclusion" + number), form.text("comment"));
        return browser.done(actor.url(), "The statement is approved.");
    }

    @POST
    @Path("final-review/return")
    public Response giveBack(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.REVIEW_STATEMENT);
        reviews.giveBack(actor, form.text("comment"));
        return browser.done(actor.url(), "The study is returned to Analysis.");
    }

    @POST
    @Path("final-review/withdrawal")
    public Response resumeAnalysis(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.RESUME_ANALYSIS);
        reviews.resumeAnalysis(actor, form.text("reason"));
        return browser.done(actor.url(), "The study is back in Analysis.");
    }

    @POST
    @Path("data/close")
    public Response closeData(@RestPath long study) {
        Actor actor = access.change(study, Action.CLOSE_DATA);
        reviews.closeData(actor);
        return browser.done(actor.url(), "The data are closed for good.");
    }
}
