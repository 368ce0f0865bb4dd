package interlab.comparison;

import interlab.files.FileReference;
import interlab.forms.Form;
import interlab.report.FiledReport;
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
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

@Path("/studies/{study}/comparison")
@Transactional
public class ComparisonReportResource {
    @CheckedTemplate(basePath = "comparison")
    static class Templates {
        static native TemplateInstance report(Actor actor, Optional<FiledReport> filed, LocalDate today);
    }

    private final Access access;
    private final ComparisonReviews reviews;
    private final Browser browser;
    private final Clock clock;

    ComparisonReportResource(Access access, ComparisonReviews reviews, Browser browser, Clock clock) {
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
                        actor, FiledReport.of(actor.study()), actor.study().day(clock.instant()));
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
        return Download.of(
                "Research report, " + (comparison.approval().isEmpty() ? "draft" : "number pending") + ".pdf",
                new ComparisonReport(comparison, Optional.empty(), actor.study().day(clock.instant())).pdf());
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
