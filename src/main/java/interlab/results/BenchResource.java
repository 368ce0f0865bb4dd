package interlab.results;

import interlab.documents.Table;
import interlab.files.FileReference;
import interlab.forms.Form;
import interlab.recruiting.Laboratory;
import interlab.sheets.DataSheets;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.web.Browser;
import interlab.web.Download;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** A laboratory's own page. */
@Path("/studies/{study}/bench/{laboratory}")
@Transactional
public class BenchResource {
    @CheckedTemplate(basePath = "results")
    static class Templates {
        static native TemplateInstance waiting(Actor actor, Progress progress);

        static native TemplateInstance bench(
                Actor actor,
                Progress progress,
                Worklist work,
                String blocker,
                Table results,
                Optional<Table> trueValues,
                Optional<Draft> unsent,
                LocalDate today);

        static native TemplateInstance receipt(
                Actor actor, Worklist work, Submission submission, Changes changes, Table results);
    }

    private final Access access;
    private final Correspondence correspondence;
    private final Browser browser;
    private final Clock clock;

    BenchResource(Access access, Correspondence correspondence, Browser browser, Clock clock) {
        this.access = access;
        this.correspondence = correspondence;
        this.browser = browser;
        this.clock = clock;
    }

    @GET
    public TemplateInstance page(@RestPath long study, @RestPath UUID laboratory) {
        Actor actor = access.view(study);
        Progress progress = Progress.of(actor.study(), Laboratory.seenBy(actor, laboratory));
        if (progress.assignment() == null) {
            return Templates.waiting(actor, progress);
        }
        Worklist work = Worklist.of(actor, laboratory);
        Map<Slot, Reported> sent = Result.latest(work.assignment());
        return Templates.bench(
                actor,
                progress,
                work,
                work.blocker(actor),
                ResultTables.byTest(work, new Changes(sent, sent)),
                ResultTables.trueValues(work),
                Draft.unsent(work.assignment()),
                actor.study().day(clock.instant()));
    }

    @GET
    @Path("data-sheet.xlsx")
    public Response workbook(@RestPath long study, @RestPath UUID laboratory) {
        return Download.of(
                "data-sheet-study-" + study + ".xlsx",
                DataSheets.xlsx(Worklist.of(access.view(study), laboratory).plan()));
    }

    @GET
    @Path("data-sheet.csv")
    public Response csv(@RestPath long study, @RestPath UUID laboratory) {
        return Download.of(
                "data-sheet-study-" + study + ".csv",
                DataSheets.csv(Worklist.of(access.view(study), laboratory).plan()));
    }

    @GET
    @Path("submissions/{id}")
    public TemplateInstance receipt(@RestPath long study, @RestPath UUID laboratory, @RestPath UUID id) {
        Actor actor = access.view(study);
        Worklist work = Worklist.of(actor, laboratory);
        Submission submission =
                Submission.<Submission>findByIdOptional(Draft.of(work, id).id()).orElseThrow(NotFoundException::new);
        Changes changes = new Changes(
                Result.asOf(work.assignment(), submission.number() - 1),
                Result.asOf(work.assignment(), submission.number()));
        return Templates.receipt(actor, work, submission, changes, ResultTables.byTest(work, changes));
    }

    @GET
    @Path("files/{id}")
    public Response file(@RestPath long study, @RestPath UUID laboratory, @RestPath UUID id) {
        FileReference file =
                Draft.of(Worklist.of(access.view(study), laboratory), id).file().orElseThrow(NotFoundException::new);
        return Download.of(file.name(), file.content());
    }

    @POST
    @Path("messages")
    public Response write(@RestPath long study, @RestPath UUID laboratory, @Context Form form) {
        Actor actor = access.change(study, Action.WRITE_TO_COORDINATOR);
        correspondence.toCoordinator(actor, Laboratory.seenBy(actor, laboratory), form.text("message"));
        return browser.done(actor.url() + "/bench/" + laboratory, "Your message is with the coordinator.");
    }
}
