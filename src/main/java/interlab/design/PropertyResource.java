package interlab.design;

import interlab.forms.Form;
import interlab.platform.Digests;
import interlab.platform.Words;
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
import org.jboss.resteasy.reactive.RestPath;

@Path("/studies/{study}")
@Transactional
public class PropertyResource {
    @CheckedTemplate(basePath = "design")
    static class Templates {
        static native TemplateInstance properties(Actor actor, List<Property> properties);

        static native TemplateInstance property(Actor actor, Property property, String seen);
    }

    private final Access access;
    private final Planning planning;
    private final Browser browser;

    PropertyResource(Access access, Planning planning, Browser browser) {
        this.access = access;
        this.planning = planning;
        this.browser = browser;
    }

    @GET
    @Path("properties")
    public TemplateInstance list(@RestPath long study) {
        Actor actor = access.view(study, Action.SEE_KEY);
        return Templates.properties(actor, Designs.working(actor.study()).properties());
    }

    @POST
    @Path("properties")
    public Response add(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.SHAPE_DESIGN);
        boolean pasted = form.values().containsKey("list");
        List<Property> added = form.valid(pasted ? Property.readList(form) : List.of(Property.read(0, form)));
        planning.add(actor, added, pasted ? "list" : "name");
        return browser.done(actor.url() + "/properties", "Added " + Words.count(added.size(), "property") + ".");
    }

    @GET
    @Path("properties/{id}")
    public TemplateInstance edit(@RestPath long study, @RestPath int id) {
        Actor actor = access.view(study, Action.SEE_KEY);
        Property property = Designs.working(actor.study()).property(id);
        return Templates.property(actor, property, Digests.ofJson(property));
    }

    @POST
    @Path("properties/{id}")
    public Response revise(@RestPath long study, @RestPath int id, @Context Form form) {
        Actor actor = access.change(study, Action.AMEND_DESIGN);
        planning.revise(actor, form.valid(Property.read(id, form)), form.seen());
        return browser.done(actor.url() + "/properties", "The property is saved.");
    }

    @POST
    @Path("properties/{id}/removal")
    public Response remove(@RestPath long study, @RestPath int id) {
        Actor actor = access.change(study, Action.SHAPE_DESIGN);
        planning.remove(actor, Designs.working(actor.study()).property(id));
        return browser.done(actor.url() + "/properties", "The property is removed.");
    }
}
