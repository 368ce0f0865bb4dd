package interlab.analysis;

import interlab.design.Design;
import interlab.design.Property;
import interlab.documents.Block;
import interlab.forms.Form;
import interlab.forms.Refusal;
import interlab.practices.PropertyAnalysis;
import interlab.practices.StatementForm;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.web.Browser;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/studies/{study}")
@Transactional
public class AnalysisResource {
    @CheckedTemplate(basePath = "analysis")
    static class Templates {
        static native TemplateInstance empty(Actor actor);

        static native TemplateInstance flags(
                Actor actor,
                Design design,
                Property property,
                PropertyAnalysis figures,
                List<FlaggedCell> cells,
                Optional<OutlierSteps> steps,
                FormPicker picker,
                Hints hints);

        static native TemplateInstance blocks(
                Actor actor,
                Design design,
                Property property,
                String view,
                List<Block> blocks,
                Optional<OutlierSteps> steps);
    }

    private final Access access;

    private final Choices forms;
    private final Browser browser;

    AnalysisResource(Access access, Choices forms, Browser browser) {
        this.forms = forms;
        this.browser = browser;
        this.access = access;
    }

    @GET
    @Path("analysis")
    public TemplateInstance flags(@RestPath long study, @RestQuery @Nullable Integer property) {
        Actor actor = access.view(study, Action.FOLLOW_STUDY);
        StudyAnalysis analysis = new StudyAnalysis(actor.study());
        if (analysis.data().empty()) {
            return Templates.empty(actor);
        }
        Property chosen = analysis.design().propertyOrFirst(property);

        return Templates.flags(
                actor,
                analysis.design(),
                chosen,
                analysis.of(chosen),
                FlaggedCell.of(analysis, chosen),
                OutlierSteps.of(analysis, chosen),
                analysis.picker(chosen),
                new Hints(analysis));
    }

    @POST
    @Path("analysis/form/{id}")
    public Response chooseForm(@RestPath long study, @RestPath int id, @Context Form form) {
        Actor actor = access.change(study, Action.DRAFT_STATEMENT);
        StudyAnalysis analysis = new StudyAnalysis(actor.study());
        Property property = analysis.design().property(id);
        FormPicker picker = analysis.picker(property);
        StatementForm chosen = form.valid(picker.read(form, property));
        if (!chosen.equals(picker.chosen())) {
            Refusal.ifChanged(form.seen(), picker.stamp());
        }
        forms.choose(
                actor,
                analysis,
                form.checked("everywhere") ? analysis.design().properties() : List.of(property),
                chosen);
        return browser.done(actor.url() + "/statement", "The statement now has this form.");
    }

    @GET
    @Path("analysis/consistency")
    public TemplateInstance consistency(@RestPath long study, @RestQuery @Nullable Integer property) {
        return show(study, property, "consistency", PropertyAnalysis::consistency);
    }

    @GET
    @Path("analysis/worksheets")
    public TemplateInstance worksheets(@RestPath long study, @RestQuery @Nullable Integer property) {
        return show(study, property, "worksheets", PropertyAnalysis::worksheets);
    }

    @GET
    @Path("analysis/beside")
    public TemplateInstance beside(@RestPath long study, @RestQuery @Nullable Integer property) {
        return show(study, property, "beside", figures -> {
            if (figures.screening().isEmpty()) {
                throw new NotFoundException();
            }
            return figures.beside();
        });
    }

    private TemplateInstance show(
            long study, @Nullable Integer property, String view, Function<PropertyAnalysis, List<Block>> part) {
        Actor actor = access.view(study, Action.FOLLOW_STUDY);
        StudyAnalysis analysis = new StudyAnalysis(actor.study());
        if (analysis.data().empty()) {
            return Templates.empty(actor);
        }
        Property chosen = analysis.design().propertyOrFirst(property);
        return Templates.blocks(
                actor,
                analysis.design(),
                chosen,
                view,
                part.apply(analysis.of(chosen)),
                OutlierSteps.of(analysis, chosen));
    }
}
