package interlab.samples;

import interlab.documents.LabelStock;
import interlab.platform.Settings;
import interlab.recruiting.Laboratory;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.web.Download;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/studies/{study}")
@Transactional
public class SamplePaperResource {
    private final Access access;

    private final Settings settings;

    SamplePaperResource(Access access, Settings settings) {
        this.settings = settings;
        this.access = access;
    }

    @GET
    @Path("samples/labels-letter.pdf")
    public Response letterLabels(@RestPath long study) {
        return Download.of(
                "labels-letter.pdf",
                SamplePapers.labels(access.view(study, Action.SEE_KEY).study(), LabelStock.LETTER));
    }

    @GET
    @Path("samples/labels-a4.pdf")
    public Response a4Labels(@RestPath long study) {
        return Download.of(
                "labels-a4.pdf",
                SamplePapers.labels(access.view(study, Action.SEE_KEY).study(), LabelStock.A4));
    }

    @GET
    @Path("samples/packing-key.pdf")
    public Response packingKey(@RestPath long study) {
        return Download.of(
                "packing-key.pdf",
                SamplePapers.packingKey(access.view(study, Action.SEE_KEY).study()));
    }

    @GET
    @Path("laboratories/{id}/packing-list.pdf")
    public Response packingList(@RestPath long study, @RestPath UUID id) {
        Actor actor = access.view(study);
        Box box = Box.of(actor.study(), Laboratory.seenBy(actor, id)).orElseThrow(NotFoundException::new);
        return Download.of(
                "Protocol and packing list, " + box.laboratory().name() + ".pdf",
                SamplePapers.packingList(actor.study(), box, settings.url()));
    }
}
