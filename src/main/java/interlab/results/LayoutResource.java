package interlab.results;

import interlab.forms.Form;
import interlab.mapping.Expected;
import interlab.mapping.Pointing;
import interlab.study.Access;
import interlab.study.Actor;
import interlab.web.Browser;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Where a laboratory says how its own workbook is to be read. */
@Path("/studies/{study}/bench/{laboratory}/drafts/{id}")
@Transactional
public class LayoutResource {
    private final Access access;
    private final Submissions submissions;

    LayoutResource(Access access, Submissions submissions) {
        this.access = access;
        this.submissions = submissions;
    }

    @GET
    @Path("layout")
    public TemplateInstance page(
            @RestPath long study,
            @RestPath UUID laboratory,
            @RestPath UUID id,
            @RestQuery int sheet,
            @RestQuery @Nullable Integer names) {
        Actor actor = access.view(study);
        Worklist work = Worklist.of(actor, laboratory);
        return pointing(work, Draft.of(work, id)).page(actor, sheet, names);
    }

    @POST
    @Path("layout")
    public Response point(@RestPath long study, @RestPath UUID laboratory, @RestPath UUID id, @Context Form form) {
        Actor actor = access.change(study);
        Worklist work = Worklist.of(actor, laboratory);
        Draft draft = Draft.of(work, id);
        Pointing.Step step = pointing(work, draft).answer(form);
        submissions.direct(actor, work, draft, step.directions());
        return Browser.redirect(step.next());
    }

    @POST
    @Path("decimal-mark")
    public Response settle(@RestPath long study, @RestPath UUID laboratory, @RestPath UUID id, @Context Form form) {
        Actor actor = access.change(study);
        Worklist work = Worklist.of(actor, laboratory);
        Draft draft = Draft.of(work, id);
        submissions.direct(actor, work, draft, draft.directions().withMark(form));
        return Browser.redirect(work.url() + "/drafts/" + id);
    }

    private static Pointing pointing(Worklist work, Draft draft) {
        return Pointing.of(
                work.url() + "/drafts/" + draft.id(),
                draft.file().orElseThrow(NotFoundException::new),
                draft.directions(),
                Expected.of(work.plan()));
    }
}
