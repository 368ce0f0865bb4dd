package interlab.protocol;

import interlab.design.Design;
import interlab.design.Designs;
import interlab.design.Protocol;
import interlab.documents.Block;
import interlab.files.FileReference;
import interlab.forms.Form;
import interlab.platform.Digests;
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
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

@Path("/studies/{study}")
@Transactional
public class ProtocolResource {
    @CheckedTemplate(basePath = "protocol")
    static class Templates {
        static native TemplateInstance edit(Actor actor, Protocol protocol, String seen);

        static native TemplateInstance attachments(Actor actor, List<FileReference> files);

        static native TemplateInstance protocol(Actor actor, List<Block> blocks, List<FileReference> files);
    }

    private final Access access;
    private final Protocols protocols;
    private final Browser browser;

    ProtocolResource(Access access, Protocols protocols, Browser browser) {
        this.access = access;
        this.protocols = protocols;
        this.browser = browser;
    }

    @GET
    @Path("protocol")
    public TemplateInstance read(@RestPath long study) {
        Actor actor = access.view(study);
        Optional<Design> design = Designs.approved(actor.study());
        return Templates.protocol(
                actor,
                design.map(approved -> ProtocolText.of(actor.study(), approved)).orElse(List.of()),
                design.map(Design::attachments).orElse(List.of()));
    }

    @GET
    @Path("protocol/text")
    public TemplateInstance edit(@RestPath long study) {
        Actor actor = access.view(study, Action.SEE_KEY);
        Protocol protocol = Designs.working(actor.study()).protocol();
        return Templates.edit(actor, protocol, Digests.ofJson(protocol));
    }

    @POST
    @Path("protocol/text")
    public Response write(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.AMEND_DESIGN);
        protocols.write(actor, form.valid(Protocol.read(form)), form.seen());
        return browser.done(actor.url(), "The protocol is saved.");
    }

    @GET
    @Path("attachments")
    public TemplateInstance attachments(@RestPath long study) {
        Actor actor = access.view(study, Action.SEE_KEY);
        return Templates.attachments(actor, Designs.working(actor.study()).attachments());
    }

    @POST
    @Path("attachments")
    public Response attach(@RestPath long study, @Context Form form) {
        Actor actor = access.change(study, Action.AMEND_DESIGN);
        protocols.attach(actor, form.upload("file"));
        return browser.done(actor.url() + "/attachments", "The file is attached.");
    }

    /** Laboratories get only what has been approved. */
    @GET
    @Path("attachments/{id}")
    public Response download(@RestPath long study, @RestPath UUID id) {
        Actor actor = access.view(study);
        Stream<Design> drafts =
                actor.may(Action.FOLLOW_STUDY) ? Stream.of(Designs.working(actor.study())) : Stream.empty();
        FileReference file = Stream.concat(Designs.approved(actor.study()).stream(), drafts)
                .flatMap(design -> design.attachments().stream())
                .filter(attached -> attached.id().equals(id))
                .findFirst()
                .orElseThrow(NotFoundException::new);
        return Download.of(file.name(), file.content());
    }

    @POST
    @Path("attachments/{id}/removal")
    public Response detach(@RestPath long study, @RestPath UUID id) {
        Actor actor = access.change(study, Action.AMEND_DESIGN);
        protocols.detach(actor, Designs.working(actor.study()).attachment(id));
        return browser.done(actor.url() + "/attachments", "The attachment is removed.");
    }
}
