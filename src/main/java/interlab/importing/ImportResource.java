package interlab.importing;

import interlab.design.Design;
import interlab.design.Designs;
import interlab.forms.Form;
import interlab.mapping.Expected;
import interlab.mapping.Pointing;
import interlab.sheets.Reading;
import interlab.sheets.SheetProblem;
import interlab.sheets.StudyResult;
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
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/studies/{study}")
@Transactional
public class ImportResource {
    @CheckedTemplate(basePath = "importing")
    static class Templates {
        static native TemplateInstance upload(Actor actor, String blocker);

        static native TemplateInstance problems(
                Actor actor, StudyFile file, Reading<StudyResult> reading, List<String> obstacles);

        static native TemplateInstance check(
                Actor actor,
                StudyFile file,
                Contents contents,
                List<SheetProblem> skipped,
                Design design,
                String blocker);
    }

    private final Access access;
    private final Imports imports;
    private final Browser browser;

    ImportResource(Access access, Imports imports, Browser browser) {
        this.access = access;
        this.imports = imports;
        this.browser = browser;
    }

    @GET
    @Path("import")
    public TemplateInstance page(@RestPath long study) {
        Actor actor = access.view(study, Action.SEE_KEY);
        return Templates.upload(actor, Imports.blocker(actor));
    }

    @POST
    @Path("import")
    public Response upload(@RestPath long study, @Context Form form) {
        return Browser.redirect(imports.upload(access.change(study, Action.SHAPE_DESIGN), form.sheet())
                .url());
    }

    @GET
    @Path("import/{id}")
    public TemplateInstance check(@RestPath long study, @RestPath UUID id) {
        Actor actor = access.view(study, Action.SEE_KEY);
        StudyFile file = StudyFile.of(actor.study(), id);
        Reading<StudyResult> reading = file.read();
        Contents contents = Contents.of(reading);
        return reading.problems().isEmpty() && contents.obstacles().isEmpty()
                ? Templates.check(
                        actor,
                        file,
                        contents,
                        reading.skipped(),
                        Designs.working(actor.study()),
                        Imports.blocker(actor))
                : Templates.problems(actor, file, reading, contents.obstacles());
    }

    @POST
    @Path("import/{id}")
    public Response complete(@RestPath long study, @RestPath UUID id, @Context Form form) {
        Actor actor = access.change(study, Action.SEE_KEY);
        StudyFile file = StudyFile.of(actor.study(), id);
        // The echo of a double click changes nothing.
        if (actor.study()
                .provenance()
                .filter(earlier -> earlier.sha256().equals(file.file().sha256()))
                .isEmpty()) {
            Contents contents = Contents.of(file.read());
            imports.complete(actor, file, contents, form.valid(Description.read(form, contents)), form.seen());
        }
        return browser.done(actor.url(), "The results are imported, and the laboratories have new codes.");
    }

    @GET
    @Path("import/{id}/layout")
    public TemplateInstance layout(@RestPath long study, @RestPath UUID id, @RestQuery int sheet) {
        Actor actor = access.view(study, Action.SEE_KEY);
        return pointing(StudyFile.of(actor.study(), id)).page(actor, sheet, null);
    }

    @POST
    @Path("import/{id}/layout")
    public Response point(@RestPath long study, @RestPath UUID id, @Context Form form) {
        Actor actor = access.change(study, Action.SHAPE_DESIGN);
        StudyFile file = StudyFile.of(actor.study(), id);
        Pointing.Step step = pointing(file).answer(form);
        imports.direct(actor, file, step.directions());
        return Browser.redirect(step.next());
    }

    @POST
    @Path("import/{id}/decimal-mark")
    public Response settle(@RestPath long study, @RestPath UUID id, @Context Form form) {
        Actor actor = access.change(study, Action.SHAPE_DESIGN);
        StudyFile file = StudyFile.of(actor.study(), id);
        imports.direct(actor, file, file.directions().withMark(form));
        return Browser.redirect(file.url());
    }

    private static Pointing pointing(StudyFile file) {
        return Pointing.of(file.url(), file.file(), file.directions(), Expected.WHOLE_STUDY);
    }
}
