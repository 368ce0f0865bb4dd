package interlab.comparison;

import interlab.files.FileReference;
import interlab.forms.Form;
import interlab.platform.Words;
import interlab.sheets.DecimalMark;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.web.Browser;
import interlab.web.Download;
import interlab.web.Option;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** The two ways in which means come in: from two studies, or from a table with typed reproducibilities. */
@Path("/studies/{study}/comparison")
@Transactional
public class DataResource {
    @CheckedTemplate(basePath = "comparison")
    static class Templates {
        static native TemplateInstance data(
                Actor actor, Comparison comparison, List<Option> studies, String x, String y);

        static native TemplateInstance precision(Actor actor, Setup setup, StatedPrecision precision);

        static native TemplateInstance matching(Actor actor, Matching matching);
    }

    private final Access access;
    private final Comparisons comparisons;
    private final Browser browser;

    DataResource(Access access, Comparisons comparisons, Browser browser) {
        this.access = access;
        this.comparisons = comparisons;
        this.browser = browser;
    }

    @GET
    @Path("data")
    public TemplateInstance page(@RestPath long study) {
        Actor actor = access.viewComparison(study, Action.FOLLOW_STUDY);
        Comparison comparison = Comparison.seenBy(actor);
        MatchedStudies matched = comparison.setup().studies();
        return Templates.data(
                actor,
                comparison,
                Candidate.offeredTo(actor.account()),
                matched == null ? "" : matched.x().key(),
                matched == null ? "" : matched.y().key());
    }

    @POST
    @Path("studies")
    public Response choose(@RestPath long study, @Context Form form) {
        Actor actor = access.changeComparison(study, Action.SET_UP_COMPARISON);
        Matching matching = Matching.of(actor, form.raw("x"), form.raw("y"));
        return Browser.redirect(actor.url() + "/comparison/matching?x="
                + matching.x().key() + "&y=" + matching.y().key());
    }

    @GET
    @Path("matching")
    public TemplateInstance matching(
            @RestPath long study, @RestQuery @DefaultValue("") String x, @RestQuery @DefaultValue("") String y) {
        Actor actor = access.viewComparison(study, Action.FOLLOW_STUDY);
        return Templates.matching(actor, Matching.of(actor, x, y));
    }

    @POST
    @Path("matching")
    public Response match(@RestPath long study, @Context Form form) {
        Actor actor = access.changeComparison(study, Action.SET_UP_COMPARISON);
        comparisons.take(
                actor, Matching.of(actor, form.raw("x"), form.raw("y")).read(form), Comparisons.Edit.read(form));
        return browser.done(actor.url() + "/comparison/result", "The materials are matched.");
    }

    @POST
    @Path("table")
    public Response upload(@RestPath long study, @Context Form form) {
        Actor actor = access.changeComparison(study, Action.SET_UP_COMPARISON);
        DecimalMark mark = form.checked("decimalMark")
                ? form.choice("decimalMark", DecimalMark.class, "Choose a point or a comma.")
                : DecimalMark.DETECT;
        UploadedTable table =
                UploadedTable.store(form.raw("cells").isBlank() ? form.upload("file") : form.sheet(), form.valid(mark));
        comparisons.take(actor, table, Comparisons.Edit.read(form));
        return browser.done(
                actor.url() + "/comparison/precision",
                "The means of " + Words.count(table.means().size(), "material") + " were read.");
    }

    @GET
    @Path("table")
    public Response download(@RestPath long study) {
        FileReference file = table(SetupVersion.latest(
                        access.viewComparison(study, Action.FOLLOW_STUDY).study()))
                .file();
        return Download.of(file.name(), file.content());
    }

    @GET
    @Path("precision")
    public Response precision(@RestPath long study) {
        Actor actor = access.viewComparison(study, Action.FOLLOW_STUDY);
        Setup setup = SetupVersion.latest(actor.study());
        return setup.table() == null
                ? Browser.redirect(actor.url() + "/comparison/data")
                : Browser.show(Templates.precision(
                        actor, setup, Objects.requireNonNullElse(setup.precision(), StatedPrecision.BLANK)));
    }

    @POST
    @Path("precision")
    public Response state(@RestPath long study, @Context Form form) {
        Actor actor = access.changeComparison(study, Action.SET_UP_COMPARISON);
        comparisons.state(actor, form.valid(StatedPrecision.read(form)), Comparisons.Edit.read(form));
        return browser.done(actor.url() + "/comparison/result", "The reproducibilities are saved.");
    }

    private static UploadedTable table(Setup setup) {
        return Optional.ofNullable(setup.table()).orElseThrow(NotFoundException::new);
    }
}
