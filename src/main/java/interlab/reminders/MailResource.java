package interlab.reminders;

import interlab.mail.OutgoingMail;
import interlab.platform.Settings;
import interlab.platform.Words;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.web.Browser;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import java.util.function.Predicate;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** For coordinators alone: addresses and times could join a name to a code. */
@Path("/studies/{study}/mail")
@Transactional
public class MailResource {
    @CheckedTemplate(basePath = "reminders")
    static class Templates {
        static native TemplateInstance mail(Actor actor, MailPage post);
    }

    private final Access access;
    private final StudyMail mail;
    private final Settings settings;
    private final Browser browser;

    MailResource(Access access, StudyMail mail, Settings settings, Browser browser) {
        this.access = access;
        this.mail = mail;
        this.settings = settings;
        this.browser = browser;
    }

    @GET
    public TemplateInstance page(@RestPath long study, @RestQuery @DefaultValue("1") int page) {
        Actor actor = access.viewEither(study, Action.SEE_KEY);
        Standing standing = mail.standing(actor);
        return Templates.mail(actor, MailPage.of(standing, mail.failures(actor, standing), page, settings.demo()));
    }

    @POST
    @Path("{id}/again")
    public Response sendAgain(@RestPath long study, @RestPath UUID id) {
        return again(study, failed -> failed.id().equals(id));
    }

    @POST
    @Path("again")
    public Response sendAllAgain(@RestPath long study) {
        return again(study, failed -> true);
    }

    private Response again(long study, Predicate<OutgoingMail> which) {
        Actor actor = access.changeEither(study, Action.SEE_KEY);
        int going = mail.sendAgain(actor, which);
        return browser.done(actor.url() + "/mail", Words.count(going, "message") + " will be sent again.");
    }
}
