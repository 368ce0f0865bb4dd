package interlab.design;

import interlab.forms.Form;
import interlab.forms.Refusal;
import interlab.platform.Digests;
import interlab.platform.Words;
import interlab.sheets.Exports;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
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
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/studies/{study}")
@Transactional
public class ReferenceResource {
    @CheckedTemplate(basePath = "design")
    static class Templates {
        static native TemplateInstance references(
                Actor actor, Design design, Property property, ReferenceValues references, String seen, String seenAll);
    }

    private final Access access;
    private final References references;
    private final Browser browser;

    private final Planning planning;

    ReferenceResource(Access access, References references, Planning planning, Browser browser) {
        this.planning = planning;
        this.access = access;
        this.references = references;
        this.browser = browser;
    }

    @GET
    @Path("reference-values")
    public TemplateInstance page(@RestPath long study, @RestQuery @Nullable Integer property) {
        Actor actor = access.view(study, Action.SEE_KEY);
        Design design = Designs.inForce(actor.study());
        Property chosen = design.propertyOrFirst(property);
        ReferenceValues values = References.of(actor.study()).apply(chosen);
        return Templates.references(
                actor, design, chosen, values, Digests.ofJson(values), References.stamp(actor.study()));
    }

    @GET
    @Path("reference-values.xlsx")
    public Response template(@RestPath("study") long id) {
        Study study = access.view(id, Action.SEE_KEY).study();
        return Download.of(
                "true-values-study-" + id + ".xlsx",
                Exports.xlsx(List.of(ReferenceUpload.template(Designs.inForce(study), References.of(study)))));
    }

    @POST
    @Path("reference-values")
    public Response upload(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.SET_REFERENCE_VALUES);
        Refusal.ifChanged(form.seen(), References.stamp(actor.study()));
        String source = form.line("origin", "Say where the values come from.");
        Design design = Designs.inForce(actor.study());
        boolean imported = actor.study().imported();
        Map<Property, Map<Integer, BigDecimal>> values = form.valid(ReferenceUpload.read(form, design, imported));
        references.merge(actor, values, source);
        List<Material> paired =
                imported && actor.study().traits().paired() ? ReferenceUpload.pairs(form, design) : List.of();
        paired.forEach(sample -> planning.revise(actor, sample, Digests.ofJson(design.material(sample.id()))));
        return browser.done(
                actor.url() + "/reference-values",
                "Read "
                        + Words.count(
                                values.values().stream().mapToInt(Map::size).sum(), "value") + " for "
                        + Words.count(values.size(), "property")
                        + (paired.isEmpty() ? "" : ", and the pairs of " + Words.count(paired.size(), "sample"))
                        + ". Check them below.");
    }

    @POST
    @Path("reference-values/{id}")
    public Response set(@RestPath long study, @RestPath int id, @Context Form form) {
        Actor actor = access.change(study, Action.SET_REFERENCE_VALUES);
        Design design = Designs.inForce(actor.study());
        Property property = design.property(id);
        references.set(actor, property, form.valid(ReferenceValues.read(form, design, property)), form.seen());
        return browser.done(actor.url() + "/reference-values?property=" + id, "The values are saved.");
    }
}
