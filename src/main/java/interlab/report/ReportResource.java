package interlab.report;

import interlab.analysis.Ruling;
import interlab.analysis.StudyAnalysis;
import interlab.approval.Substance;
import interlab.design.Designs;
import interlab.documents.pdf.PdfDocument;
import interlab.files.FileReference;
import interlab.forms.Form;
import interlab.recruiting.Laboratory;
import interlab.statement.Statement;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Membership;
import interlab.study.Phase;
import interlab.study.Study;
import interlab.web.Browser;
import interlab.web.Download;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

@Path("/studies/{study}")
@Transactional
public class ReportResource {
    @CheckedTemplate(basePath = "report")
    static class Templates {
        static native TemplateInstance report(
                Actor actor, List<FiledReport> filed, LocalDate today, String unprintable);
    }

    private final Access access;
    private final Filing filing;
    private final Revisions revisions;
    private final Browser browser;
    private final Clock clock;

    ReportResource(Access access, Filing filing, Revisions revisions, Browser browser, Clock clock) {
        this.revisions = revisions;
        this.access = access;
        this.filing = filing;
        this.browser = browser;
        this.clock = clock;
    }

    @GET
    @Path("report")
    public TemplateInstance page(@RestPath long study) {
        Actor actor = access.view(study, Action.READ_STATEMENT);
        return Templates.report(
                actor,
                FiledReport.all(actor.study()),
                actor.study().day(clock.instant()),
                actor.may(Action.MANAGE) ? unprintable(actor.study()) : "");
    }

    /** The title and names with characters that the PDF's fonts lack. */
    private static String unprintable(Study study) {
        return Stream.of(
                        Stream.of(study.title()),
                        Laboratory.of(study).stream().map(Laboratory::name),
                        Membership.members(study).stream()
                                .filter(member -> member.membership().laboratoryId() == null)
                                .map(member -> member.account().name()))
                .flatMap(Function.identity())
                .filter(name -> !PdfDocument.canPrint(name))
                .distinct()
                .collect(Collectors.joining("; "));
    }

    @GET
    @Path("report.pdf")
    public Response pdf(@RestPath("study") long id) {
        Actor actor = access.view(id, Action.READ_STATEMENT);
        Study study = actor.study();
        if (study.phase() == Phase.FILED) {
            FileReference file = FiledReport.of(study).orElseThrow().file();
            return Download.of(file.name(), file.content());
        }
        ReportProgress progress = new ReportProgress(actor);
        progress.accept(0);
        Statement statement = Statement.of(new StudyAnalysis(study));
        Edition edition = Edition.preview(
                actor,
                study.day(clock.instant()),
                study.phase() == Phase.APPROVED
                        && Filing.changedSinceApproval(statement).isEmpty());
        return Download.of(
                "Research report, " + (edition.draft() ? "draft" : "number pending") + ".pdf",
                new ResearchReport(statement, edition).pdf(List.of(), progress));
    }

    @GET
    @Path("report/progress")
    public Response progress(@RestPath long study) {
        return new ReportProgress(access.view(study, Action.READ_STATEMENT))
                .percent()
                .map(percent -> Response.ok(percent.toString(), MediaType.TEXT_PLAIN_TYPE))
                .orElseGet(Response::noContent)
                .build();
    }

    @GET
    @Path("report/editions/{revision: [0-9]{1,4}}.{type}")
    public Response edition(@RestPath long study, @RestPath int revision, @RestPath String type) {
        return FiledReport.download(access.view(study, Action.READ_STATEMENT).study(), revision, type);
    }

    @POST
    @Path("report/revision")
    public Response revise(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.REVISE);
        revisions.begin(actor, form.text("why"));
        return browser.done(
                actor.url() + "/analysis",
                "The revision has begun. Make the correction, then send it for final review.");
    }

    @POST
    @Path("report/revision/end")
    public Response dropRevision(@RestPath long study) {
        Actor actor = access.change(study, Action.ADOPT_DECISION);
        StudyAnalysis analysis = new StudyAnalysis(actor.study());
        revisions.drop(
                actor,
                Substance.of(Statement.of(analysis)).digest(),
                Designs.amended(actor.study()) || analysis.rulings().stream().anyMatch(Ruling::proposed));
        return browser.done(actor.url() + "/report", "The revision is dropped.");
    }

    @POST
    @Path("report/filing")
    public Response file(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.FILE_REPORT);
        String number = form.line("number", "Enter the report’s number.");
        filing.file(actor, number, form.valid(form.date("filedOn", "the day of filing")));
        return browser.done(actor.url() + "/report", "The report is filed.");
    }
}
