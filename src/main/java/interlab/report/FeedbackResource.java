package interlab.report;

import interlab.analysis.StudyAnalysis;
import interlab.forms.Refusal;
import interlab.recruiting.Laboratory;
import interlab.results.Progress;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.web.Download;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** What a laboratory gets once the report is filed. */
@Path("/studies/{study}/laboratories/{laboratory}")
@Transactional
public class FeedbackResource {
    private final Access access;

    FeedbackResource(Access access) {
        this.access = access;
    }

    @GET
    @Path("feedback.pdf")
    public Response feedback(@RestPath long study, @RestPath UUID laboratory) {
        Actor actor = access.view(study);
        Laboratory own = contributor(actor, laboratory);
        return Download.of(
                "Feedback, study " + study + ".pdf",
                new Feedback(new StudyAnalysis(actor.study()), own, filed(actor).reference()).pdf());
    }

    @GET
    @Path("certificate.pdf")
    public Response certificate(@RestPath long study, @RestPath UUID laboratory) {
        Actor actor = access.view(study);
        return Download.of(
                "Certificate, study " + study + ".pdf",
                new Certificate(actor.study(), contributor(actor, laboratory), filed(actor)).pdf());
    }

    private static Laboratory contributor(Actor actor, UUID id) {
        Laboratory laboratory = Laboratory.seenBy(actor, id);
        if (Progress.of(actor.require(Action.GET_FEEDBACK), laboratory).lastAccepted() == 0) {
            throw new Refusal(
                    "The report has no results from this laboratory, so there is no feedback or certificate for it.");
        }
        return laboratory;
    }

    private static FiledReport filed(Actor actor) {
        return FiledReport.of(actor.study()).orElseThrow();
    }
}
