package interlab.comparison;

import interlab.files.FileReference;
import interlab.forms.Form;
import interlab.report.Edition;
import interlab.report.FiledReport;
import interlab.report.Revisions;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Phase;
import interlab.web.Browser;
import interlab.web.Download;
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
import org.jboss.resteasy.reactive.RestPath;

@Path("/studies/{study}/comparison")
@Transactional
public class ComparisonReportResource {
    @CheckedTemplate(basePath = "comparison")
    static class Templates {
        static native TemplateInstance report(Actor actor, List<FiledReport> filed, LocalDate today);
    }

    private final Access access;
    private final ComparisonReviews reviews;
    private final Revisions revisions;
    private final Browser browser;
    private final Clock clock;

    ComparisonReportResource(
            Access access, ComparisonReviews reviews, Revisions revisions, Browser browser, Clock clock) {
        this.revisions = revisions;
        this.access = access;
        this.reviews = reviews;
        this.browser = browser;
        this.clock = clock;
    }

    @GET
    @Path("report")
    public TemplateInstance page(@RestPath long study) {
        Actor actor = access.viewComparison(study, Action.FOLLOW_STUDY);
        return Comparison.seenBy(actor).agreement().isEmpty()
                ? ResultResource.empty(actor, "report", "Research report")
                : Templates.report(
                        actor, FiledReport.all(actor.study()), actor.study().day(clock.instant()));
    }

    @GET
    @Path("report.pdf")
    public Response pdf(@RestPath long study) {
        Actor actor = access.viewComparison(study, Action.FOLLOW_STUDY);
        Comparison comparison = Comparison.seenBy(actor);
        if (actor.study().phase() == Phase.FILED) {
            FileReference file = FiledReport.of(actor.study()).orElseThrow().file();
            return Download.of(file.name(), file.content());
        }
        if (comparison.agreement().isEmpty()) {
            return Browser.redirect(actor.url() + "/comparison/report");
        }
        Edition edition = Edition.preview(
                actor, actor.study().day(clock.instant()), comparison.approval().isPresent());
        return Download.of(
                "Research report, " + (edition.draft() ? "draft" : "number pending") + ".pdf",
                new ComparisonReport(comparison, edition).pdf(List.of()));
    }

    @GET
    @Path("report/editions/{revision: [0-9]{1,4}}.{type}")
    public Response edition(@RestPath long study, @RestPath int revision, @RestPath String type) {
        return FiledReport.download(
                Comparison.seenBy(access.viewComparison(study, Action.FOLLOW_STUDY))
                        .study(),
                revision,
                type);
    }

    @POST
    @Path("report/revision")
    public Response revise(@RestPath long study, @Context Form form) {
        Actor actor = access.changeComparison(study, Action.REVISE);
        revisions.begin(actor, form.text("why"));
        return browser.done(actor.url(), "The revision has begun. Make the correction, then send it for final review.");
    }

    @POST
    @Path("report/revision/end")
    public Response dropRevision(@RestPath long study) {
        Actor actor = access.changeComparison(study, Action.ADOPT_DECISION);
        revisions.drop(actor, Comparison.seenBy(actor).digest());
        return browser.done(actor.url() + "/comparison/report", "The revision is dropped.");
    }

    @POST
    @Path("report/filing")
    public Response file(@RestPath long study, @Context Form form) {
        Actor actor = access.changeComparison(study, Action.FILE_REPORT);
        String number = form.line("number", "Enter the report’s number.");
        reviews.file(actor, number, form.valid(form.date("filedOn", "the day of filing")));
        return browser.done(actor.url() + "/comparison/report", "The report is filed.");
    }
}
