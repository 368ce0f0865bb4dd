package interlab.comparison;

import interlab.agreement.Agreement;
import interlab.approval.Obstacle;
import interlab.statement.Ballot;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.web.Browser;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/studies/{study}/comparison")
@Transactional
public class ResultResource {
    @CheckedTemplate(basePath = "comparison")
    static class Templates {
        static native TemplateInstance empty(Actor actor, String tab, String title, Obstacle next);

        static native TemplateInstance result(Actor actor, Comparison comparison, Agreement agreement);

        static native TemplateInstance calculator(
                Actor actor, Plan plan, Agreement agreement, Calculator calculator, List<String> warnings);
    }

    private final Access access;

    ResultResource(Access access) {
        this.access = access;
    }

    /** For a page that needs a result. */
    static TemplateInstance empty(Actor actor, String page, String title) {
        return Templates.empty(
                actor,
                "comparison/" + page,
                title,
                Comparison.obstacles(actor.study()).get(0));
    }

    @GET
    @Path("result")
    public TemplateInstance page(@RestPath long study) {
        Actor actor = access.viewComparison(study, Action.FOLLOW_STUDY);
        Comparison comparison = Comparison.seenBy(actor);
        return comparison
                .agreement()
                .map(agreement -> Templates.result(actor, comparison, agreement))
                .orElseGet(() -> empty(actor, "result", "Result"));
    }

    @GET
    @Path("statement.docx")
    public Response word(@RestPath long study) {
        Actor actor = access.viewComparison(study, Action.FOLLOW_STUDY);
        Comparison comparison = Comparison.seenBy(actor);
        return comparison.agreement().isEmpty()
                ? Browser.redirect(actor.url() + "/comparison/result")
                : Ballot.of(actor.study(), actor.study().title(), comparison.ballot());
    }

    @GET
    @Path("calculator")
    public TemplateInstance calculator(@RestPath long study, @RestQuery @Nullable String x) {
        Actor actor = access.viewComparison(study, Action.FOLLOW_STUDY);
        Comparison comparison = Comparison.seenBy(actor);
        return comparison
                .agreement()
                .map(agreement -> Templates.calculator(
                        actor, comparison.setup().plan(), agreement, Calculator.of(agreement, x), agreement.warnings()))
                .orElseGet(() -> empty(actor, "calculator", "Predict Y from X"));
    }
}
