package interlab.approval;

import interlab.design.Design;
import interlab.design.Designs;
import interlab.design.Replication;
import interlab.documents.Table;
import interlab.platform.Digests;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/** The page is here, apart from where its form is saved, because the planner on it needs the roster. */
@Path("/studies/{study}")
@Transactional
public class ReplicatesResource {
    @CheckedTemplate(basePath = "design")
    static class Templates {
        static native TemplateInstance replicates(
                Actor actor, Replication replication, Optional<Table> sizes, Forecast forecast, String seen);
    }

    private final Access access;

    ReplicatesResource(Access access) {
        this.access = access;
    }

    @GET
    @Path("replicates")
    public TemplateInstance replicates(@RestPath long study, @Context UriInfo address) {
        Actor actor = access.view(study, Action.SEE_KEY);
        Design design = Designs.working(actor.study());
        Replication replication = design.replication();
        return Templates.replicates(
                actor,
                replication,
                Optional.ofNullable(replication.pilot()).flatMap(actor.study().practice()::sizes),
                Forecast.of(actor.study(), design, address),
                Digests.ofJson(replication));
    }
}
