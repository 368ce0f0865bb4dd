package interlab.results;

import interlab.files.FileReference;
import interlab.forms.Form;
import interlab.study.Access;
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
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** From an upload or the grid, through "check your results", to the receipt. */
@Path("/studies/{study}/bench/{laboratory}")
@Transactional
public class SubmissionResource {
    @CheckedTemplate(basePath = "results")
    static class Templates {
        static native TemplateInstance grid(Actor actor, Grid grid, String blocker);

        static native TemplateInstance problems(Actor actor, Check check, FileReference file);

        static native TemplateInstance check(
                Actor actor, Check check, @Nullable Particulars earlier, Notes notes, String blocker);
    }

    private final Access access;
    private final Submissions submissions;
    private final Browser browser;

    SubmissionResource(Access access, Submissions submissions, Browser browser) {
        this.access = access;
        this.submissions = submissions;
        this.browser = browser;
    }

    @POST
    @Path("upload")
    public Response upload(@RestPath long study, @RestPath UUID laboratory, @Context Form form) {
        Actor actor = access.change(study);
        Worklist work = Worklist.of(actor, laboratory);
        return toCheck(work, submissions.upload(actor, work, form.sheet()));
    }

    @GET
    @Path("grid")
    public TemplateInstance grid(
            @RestPath long study, @RestPath UUID laboratory, @RestQuery @Nullable Integer property) {
        Actor actor = access.view(study);
        Worklist work = Worklist.of(actor, laboratory);
        return Templates.grid(actor, Grid.of(work, property, Draft.unsent(work.assignment())), work.blocker(actor));
    }

    @POST
    @Path("grid")
    public Response type(@RestPath long study, @RestPath UUID laboratory, @Context Form form) {
        Actor actor = access.change(study);
        Worklist work = Worklist.of(actor, laboratory);
        return toCheck(
                work,
                submissions.type(
                        actor,
                        work,
                        form.valid(Grid.of(work, null, Optional.empty()).read(form))));
    }

    @GET
    @Path("drafts/{id}")
    public Response check(@RestPath long study, @RestPath UUID laboratory, @RestPath UUID id) {
        Actor actor = access.view(study);
        Worklist work = Worklist.of(actor, laboratory);
        Draft draft = Draft.of(work, id);
        if (draft.submitted()) {
            return Browser.redirect(work.url() + "/submissions/" + id);
        }
        Check check = Check.of(work, draft);
        if (draft.file().isPresent() && check.reading().results().isEmpty()) {
            return Browser.show(Templates.problems(actor, check, draft.file().get()));
        }
        Optional<Particulars> earlier =
                Progress.of(actor.study(), work.laboratory()).latest().map(Submission::particulars);
        return Browser.show(Templates.check(
                actor,
                check,
                earlier.orElse(null),
                earlier.map(Particulars::notes).orElse(Notes.NONE),
                work.blocker(actor)));
    }

    @POST
    @Path("drafts/{id}")
    public Response submit(@RestPath long study, @RestPath UUID laboratory, @RestPath UUID id, @Context Form form) {
        Actor actor = access.change(study);
        Worklist work = Worklist.of(actor, laboratory);
        Draft draft = Draft.of(work, id);
        if (!draft.submitted()) {
            Particulars particulars =
                    form.valid(Particulars.read(form, work.design().protocol().questions()));
            submissions.submit(actor, Check.of(work, draft), particulars, form.seen());
        }
        return browser.done(work.url() + "/submissions/" + id, "The results are on record. Thank you.");
    }

    private static Response toCheck(Worklist work, Draft draft) {
        return Browser.redirect(work.url() + "/drafts/" + draft.id());
    }
}
