package interlab.design;

import interlab.forms.Form;
import interlab.platform.Digests;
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
import org.jboss.resteasy.reactive.RestPath;

@Path("/studies/{study}")
@Transactional
public class MaterialResource {
    @CheckedTemplate(basePath = "design")
    static class Templates {
        static native TemplateInstance materials(Actor actor, Design design);

        static native TemplateInstance samples(Actor actor, Design design);

        static native TemplateInstance material(Actor actor, Material material, String seen);
    }

    private final Access access;
    private final Planning planning;
    private final Browser browser;

    MaterialResource(Access access, Planning planning, Browser browser) {
        this.access = access;
        this.planning = planning;
        this.browser = browser;
    }

    @GET
    @Path("materials")
    public TemplateInstance list(@RestPath long study) {
        Actor actor = access.view(study, Action.SEE_KEY);
        Design design = Designs.working(actor.study());
        return actor.study().traits().paired() ? Templates.samples(actor, design) : Templates.materials(actor, design);
    }

    @POST
    @Path("matrices")
    public Response addMatrix(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.SHAPE_DESIGN);
        planning.add(actor, form.valid(Matrix.read(form)));
        return browser.done(actor.url() + "/materials", "The samples are added.");
    }

    @POST
    @Path("materials")
    public Response add(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.SHAPE_DESIGN);
        planning.add(actor, form.valid(Material.read(0, form, actor.study().traits())));
        return browser.done(actor.url() + "/materials", "The material is added.");
    }

    @GET
    @Path("materials/{id}")
    public TemplateInstance edit(@RestPath long study, @RestPath int id) {
        Actor actor = access.view(study, Action.SEE_KEY);
        Material material = Designs.working(actor.study()).material(id);
        return Templates.material(actor, material, Digests.ofJson(material));
    }

    @POST
    @Path("materials/{id}")
    public Response revise(@RestPath long study, @RestPath int id, @Context Form form) {
        Actor actor = access.change(study, Action.AMEND_DESIGN);
        planning.revise(actor, form.valid(Material.read(id, form, actor.study().traits())), form.seen());
        return browser.done(actor.url() + "/materials", "The material is saved.");
    }

    @POST
    @Path("materials/{id}/removal")
    public Response remove(@RestPath long study, @RestPath int id) {
        Actor actor = access.change(study, Action.SHAPE_DESIGN);
        planning.remove(actor, Designs.working(actor.study()).material(id));
        return browser.done(
                actor.url() + "/materials", "The material is removed, and those after it have new letters.");
    }
}
