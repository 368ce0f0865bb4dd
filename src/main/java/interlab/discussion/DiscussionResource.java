package interlab.discussion;

import interlab.audit.AuditEntry;
import interlab.forms.Form;
import interlab.recruiting.Redaction;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Role;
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
import java.util.Set;
import org.jboss.resteasy.reactive.RestPath;

@Path("/studies/{study}")
@Transactional
public class DiscussionResource {
    @CheckedTemplate(basePath = "discussion")
    static class Templates {
        static native TemplateInstance discussion(Actor actor, List<Comment> comments);

        static native TemplateInstance history(Actor actor, List<AuditEntry> entries);
    }

    private final Access access;
    private final Journal journal;
    private final Browser browser;

    DiscussionResource(Access access, Journal journal, Browser browser) {
        this.access = access;
        this.journal = journal;
        this.browser = browser;
    }

    @GET
    @Path("discussion")
    public TemplateInstance discussion(@RestPath long study) {
        Actor actor = access.viewEither(study, Action.FOLLOW_STUDY);
        return Templates.discussion(actor, Comment.on(actor.study()));
    }

    @POST
    @Path("discussion")
    public Response comment(@RestPath long study, @Context Form form) {
        Actor actor = access.changeEither(study, Action.COMMENT);
        Redaction.refuseNames(actor, "comment", form.text("comment"));
        new Comment(actor, journal.now(), form.valid(form.text("comment", "Write your comment."))).persist();
        journal.record(actor, "Commented in the discussion", "");
        journal.tell(
                actor,
                Set.of(Role.COORDINATOR, Role.STATISTICIAN),
                "New comment",
                actor.name() + " has commented.",
                "/discussion");
        return browser.done(actor.url() + "/discussion", "Your comment is added.");
    }

    @GET
    @Path("history")
    public TemplateInstance history(@RestPath long study) {
        Actor actor = access.viewEither(study, Action.FOLLOW_STUDY);
        return Templates.history(actor, AuditEntry.ofStudy(study, actor.may(Action.SEE_KEY)));
    }
}
