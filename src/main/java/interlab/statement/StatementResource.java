package interlab.statement;

import interlab.analysis.StudyAnalysis;
import interlab.design.Designs;
import interlab.documents.Block;
import interlab.forms.Form;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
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
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/studies/{study}")
@Transactional
public class StatementResource {
    @CheckedTemplate(basePath = "statement")
    static class Templates {
        static native TemplateInstance empty(Actor actor);

        static native TemplateInstance statement(Actor actor, Statement statement, List<Block> blocks);
    }

    private final Access access;
    private final Statements statements;
    private final Browser browser;

    StatementResource(Access access, Statements statements, Browser browser) {
        this.access = access;
        this.statements = statements;
        this.browser = browser;
    }

    @GET
    @Path("statement")
    public TemplateInstance page(@RestPath long study) {
        Actor actor = access.view(study, Action.READ_STATEMENT);
        StudyAnalysis analysis = new StudyAnalysis(actor.study());
        if (analysis.data().empty()) {
            return Templates.empty(actor);
        }
        Statement statement = Statement.of(analysis);
        return Templates.statement(
                actor, statement, statement.blocks(actor.study().reportNumber()));
    }

    /** Ballots are edited in Word. */
    @GET
    @Path("statement.docx")
    public Response word(@RestPath long study) {
        Study chosen = access.view(study, Action.READ_STATEMENT).study();
        List<Block> blocks = Statement.of(new StudyAnalysis(chosen)).blocks(chosen.reportNumber());
        return Ballot.of(
                chosen,
                "Precision and bias: " + Designs.inForce(chosen).method().citation(),
                blocks);
    }

    @POST
    @Path("statement")
    public Response draft(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.DRAFT_STATEMENT);
        statements.draft(actor, Part.compose(part -> form.text(part.field())), form.seen());
        return browser.done(actor.url() + "/statement", "The statement is saved.");
    }
}
