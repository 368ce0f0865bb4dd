package interlab.approval;

import interlab.design.Design;
import interlab.design.DesignSummary;
import interlab.design.Designs;
import interlab.documents.Block;
import interlab.forms.Form;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Provenance;
import interlab.study.Study;
import interlab.web.Browser;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;

@Path("/studies/{study}")
@Transactional
public class DesignReviewResource {
    @CheckedTemplate(basePath = "approval")
    static class Templates {
        static native TemplateInstance design(Actor actor, DesignPage page, Forecast forecast);

        static native TemplateInstance imported(Actor actor, Provenance provenance, Design design, List<Block> summary);
    }

    private final Access access;
    private final DesignReviews reviews;
    private final Browser browser;

    DesignReviewResource(Access access, DesignReviews reviews, Browser browser) {
        this.access = access;
        this.reviews = reviews;
        this.browser = browser;
    }

    @GET
    @Path("design")
    public TemplateInstance page(@RestPath long study, @Context UriInfo address) {
        Actor actor = access.view(study, Action.FOLLOW_STUDY);
        Study known = actor.study();
        Design design = Designs.working(known);
        return known.provenance()
                .map(provenance -> Templates.imported(
                        actor,
                        provenance,
                        design,
                        List.of(
                                DesignSummary.method(known, design),
                                DesignSummary.properties(design),
                                DesignSummary.materials(design))))
                .orElseGet(() -> Templates.design(actor, DesignPage.of(known), Forecast.of(known, design, address)));
    }

    @POST
    @Path("design/request")
    public Response request(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.AMEND_DESIGN);
        reviews.request(
                actor,
                form.values().keySet().stream().collect(Collectors.toMap(field -> field, form::text)),
                form.text("note"));
        return browser.done(actor.url(), "The design is with the Results Advisor.");
    }

    @POST
    @Path("design/exemption")
    public Response exempt(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.AMEND_DESIGN);
        reviews.exempt(actor, form);
        return browser.done(
                actor.url() + "/design",
                Designs.amended(actor.study()) ? "It is saved as an amendment. Send it for review." : "It is saved.");
    }

    @POST
    @Path("design/withdrawal")
    public Response withdraw(@RestPath long study) {
        Actor actor = access.change(study, Action.WITHDRAW_DESIGN);
        reviews.withdraw(actor);
        return browser.done(actor.url(), "It is taken back.");
    }

    @POST
    @Path("design/approval")
    public Response approve(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.REVIEW_DESIGN);
        reviews.approve(actor, form.seen(), form.text("comment"));
        return browser.done(actor.url(), "The design is approved.");
    }

    @POST
    @Path("design/return")
    public Response giveBack(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.REVIEW_DESIGN);
        reviews.giveBack(actor, form.text("comment"));
        return browser.done(actor.url(), "The design is returned to the coordinator.");
    }
}
