package interlab.comparison;

import interlab.approval.Obstacle;
import interlab.approval.Review;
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
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/studies/{study}/comparison")
@Transactional
public class ComparisonReviewResource {
    @CheckedTemplate(basePath = "comparison")
    static class Templates {
        static native TemplateInstance review(
                Actor actor, Comparison comparison, List<Review> reviews, List<Obstacle> obstacles);
    }

    private final Access access;
    private final ComparisonReviews reviews;
    private final Browser browser;

    ComparisonReviewResource(Access access, ComparisonReviews reviews, Browser browser) {
        this.access = access;
        this.reviews = reviews;
        this.browser = browser;
    }

    @GET
    @Path("review")
    public TemplateInstance page(@RestPath long study) {
        Actor actor = access.viewComparison(study, Action.FOLLOW_STUDY);
        Comparison comparison = Comparison.seenBy(actor);
        return comparison.agreement().isEmpty()
                ? ResultResource.empty(actor, "review", "Final review")
                : Templates.review(actor, comparison, comparison.reviews(), Comparison.obstacles(actor.study()));
    }

    @POST
    @Path("review/request")
    public Response request(@RestPath long study, @Context Form form) {
        Actor actor = access.changeComparison(study, Action.REQUEST_FINAL_REVIEW);
        reviews.request(actor, form.seen(), form.text("note"));
        return browser.done(actor.url(), "The comparison is with the Results Advisor.");
    }

    @POST
    @Path("review/approval")
    public Response approve(@RestPath long study, @Context Form form) {
        Actor actor = access.changeComparison(study, Action.REVIEW_STATEMENT);
        reviews.approve(actor, form.seen(), form.text("comment"));
        return browser.done(actor.url(), "The comparison is approved.");
    }

    @POST
    @Path("review/return")
    public Response giveBack(@RestPath long study, @Context Form form) {
        Actor actor = access.changeComparison(study, Action.REVIEW_STATEMENT);
        reviews.giveBack(actor, form.text("comment"));
        return browser.done(actor.url(), "The comparison is returned to Analysis.");
    }

    @POST
    @Path("review/withdrawal")
    public Response resumeAnalysis(@RestPath long study, @Context Form form) {
        Actor actor = access.changeComparison(study, Action.RESUME_ANALYSIS);
        reviews.resumeAnalysis(actor, form.text("reason"));
        return browser.done(actor.url(), "The comparison is back in Analysis.");
    }
}
