package interlab.results;

import interlab.design.Design;
import interlab.design.Designs;
import interlab.documents.Table;
import interlab.forms.Form;
import interlab.platform.Words;
import interlab.recruiting.Laboratory;
import interlab.samples.Assignment;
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
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** The coordinator's view of the laboratories at work. */
@Path("/studies/{study}")
@Transactional
public class ProgressResource {
    @CheckedTemplate(basePath = "results")
    static class Templates {
        static native TemplateInstance progress(
                Actor actor,
                List<Progress> all,
                int expected,
                int unfinished,
                String closingBlocker,
                int toInspect,
                int testing);

        static native TemplateInstance inspection(
                Actor actor, Progress progress, Table results, Notes release, boolean closed, LocalDate today);
    }

    private final Access access;
    private final Inspections inspections;
    private final Correspondence correspondence;
    private final Browser browser;
    private final Clock clock;

    ProgressResource(
            Access access, Inspections inspections, Correspondence correspondence, Browser browser, Clock clock) {
        this.access = access;
        this.inspections = inspections;
        this.correspondence = correspondence;
        this.browser = browser;
        this.clock = clock;
    }

    @GET
    @Path("progress")
    public TemplateInstance all(@RestPath long study) {
        Actor actor = access.view(study, Action.SEE_KEY);
        Design design = Designs.inForce(actor.study());
        List<Progress> all = Progress.of(actor.study());
        return Templates.progress(
                actor,
                all,
                design.properties().size()
                        * design.materials().size()
                        * design.replication().values(),
                (int) all.stream()
                        .filter(progress -> progress.laboratory().takesPart() && !progress.done())
                        .count(),
                Inspections.closingBlocker(actor, all),
                (int) all.stream().filter(Progress::awaitsInspection).count(),
                (int) all.stream()
                        .filter(progress -> progress.laboratory().takesPart() && !progress.saysComplete())
                        .count());
    }

    @GET
    @Path("progress/{id}")
    public TemplateInstance one(@RestPath long study, @RestPath UUID id) {
        Actor actor = access.view(study, Action.SEE_KEY);
        Progress progress = Progress.of(actor.study(), Laboratory.seenBy(actor, id));
        Assignment assignment = progress.assignment();
        // Marked against what was last accepted or, failing that, first sent.
        Changes changes = assignment == null
                ? new Changes(Map.of(), Map.of())
                : new Changes(Result.asOf(assignment, Math.max(1, progress.lastAccepted())), Result.latest(assignment));
        return Templates.inspection(
                actor,
                progress,
                ResultTables.byMaterial(Designs.inForce(actor.study()), changes),
                Inspections.proposedRelease(actor.study(), progress),
                assignment != null && !assignment.takesResults(),
                actor.study().day(clock.instant()));
    }

    @POST
    @Path("progress/{id}/acceptance")
    public Response accept(@RestPath long study, @RestPath UUID id, @Context Form form) {
        Actor actor = access.change(study, Action.INSPECT);
        Laboratory laboratory = Laboratory.seenBy(actor, id);
        List<String> questions = Progress.of(actor.study(), laboratory)
                .latest()
                .map(last -> last.particulars().notes().questions())
                .orElse(List.of());
        inspections.accept(actor, laboratory, Notes.read(form, questions), form.seen());
        return browser.done(actor.url() + "/progress", "The results of " + laboratory.name() + " are accepted.");
    }

    @POST
    @Path("progress/{id}/query")
    public Response query(@RestPath long study, @RestPath UUID id, @Context Form form) {
        Actor actor = access.change(study, Action.INSPECT);
        inspections.query(actor, Laboratory.seenBy(actor, id), form.text("query"));
        return browser.done(actor.url() + "/progress/" + id, "The query is sent.");
    }

    @POST
    @Path("progress/{id}/query/end")
    public Response dropQuery(@RestPath long study, @RestPath UUID id) {
        Actor actor = access.change(study, Action.INSPECT);
        inspections.dropQuery(actor, Laboratory.seenBy(actor, id));
        return browser.done(actor.url() + "/progress/" + id, "The query is dropped.");
    }

    @POST
    @Path("progress/{id}/aside")
    public Response setAside(@RestPath long study, @RestPath UUID id, @Context Form form) {
        Actor actor = access.change(study, Action.INSPECT);
        inspections.setAside(actor, Laboratory.seenBy(actor, id), form.text("aside"), form.seen());
        return browser.done(actor.url() + "/progress", "The results are set aside. You can still accept them later.");
    }

    @POST
    @Path("progress/{id}/messages")
    public Response write(@RestPath long study, @RestPath UUID id, @Context Form form) {
        Actor actor = access.change(study, Action.MANAGE);
        correspondence.toLaboratory(actor, Laboratory.seenBy(actor, id), form.text("message"));
        return browser.done(actor.url() + "/progress/" + id, "The message is sent.");
    }

    @POST
    @Path("progress/{id}/reopening")
    public Response reopen(@RestPath long study, @RestPath UUID id) {
        Actor actor = access.change(study, Action.INSPECT);
        inspections.reopen(actor, Laboratory.seenBy(actor, id));
        return browser.done(actor.url() + "/progress/" + id, "This laboratory can send results again.");
    }

    @POST
    @Path("notices")
    public Response notice(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.MANAGE);
        int told = correspondence.toAll(actor, form.text("notice"));
        return browser.done(
                actor.url() + "/progress", "The notice is sent to " + Words.count(told, "laboratory") + ".");
    }

    @POST
    @Path("testing/close")
    public Response close(@RestPath long study) {
        Actor actor = access.change(study, Action.CLOSE_TESTING);
        inspections.closeTesting(actor);
        return browser.done(actor.url(), "Testing is closed, and the analysis can begin.");
    }
}
