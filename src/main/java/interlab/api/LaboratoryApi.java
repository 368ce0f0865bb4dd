package interlab.api;

import interlab.forms.Refusal;
import interlab.forms.Upload;
import interlab.recruiting.Laboratory;
import interlab.results.Check;
import interlab.results.Submission;
import interlab.results.Submissions;
import interlab.results.Worklist;
import interlab.samples.Assignment;
import interlab.study.Actor;
import interlab.web.ProblemDetails;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/studies/{study}/laboratories/{laboratory}")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Laboratories")
@SecurityRequirement(name = "token")
@APIResponse(
        responseCode = "default",
        description = "An error.",
        content = @Content(mediaType = ProblemDetails.TYPE, schema = @Schema(implementation = ProblemDetails.class)))
public class LaboratoryApi {
    private static final Pattern KEY = Pattern.compile("[ -~]{1,200}");

    private final Caller caller;
    private final Submissions submissions;

    LaboratoryApi(Caller caller, Submissions submissions) {
        this.caller = caller;
        this.submissions = submissions;
    }

    @GET
    @Path("units")
    @Transactional
    @Operation(operationId = "getUnits", summary = "The laboratory's units, and what it has to report on them")
    @APIResponse(
            responseCode = "200",
            description = "The units.",
            content = @Content(schema = @Schema(implementation = UnitList.class)))
    public UnitList units(@RestPath long study, @RestPath UUID laboratory) {
        Actor actor = caller.view(study);
        return UnitList.of(actor, worklist(actor, laboratory));
    }

    @POST
    @Path("submissions")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(operationId = "submitResults", summary = "Submits results, all or none, for the coordinator to inspect")
    @RequestBody(required = true, content = @Content(schema = @Schema(implementation = NewSubmission.class)))
    @APIResponse(
            responseCode = "201",
            description = "The receipt. A repeated request gets the same one.",
            content = @Content(schema = @Schema(implementation = Receipt.class)))
    public Receipt submit(
            @RestPath long study,
            @RestPath UUID laboratory,
            @Parameter(
                            required = true,
                            description =
                                    "Your own name for this submission. With another body, it is a conflict (409).")
                    @HeaderParam("Idempotency-Key")
                    @Nullable
                    String key,
            InputStream body)
            throws IOException {
        // A slow sender must hold neither a connection to the database nor the study's lock.
        QuarkusTransaction.requiringNew().run(() -> worklist(caller.view(study), laboratory));
        if (key == null || !KEY.matcher(key).matches()) {
            throw ProblemDetails.failure(
                    400,
                    "Send the header Idempotency-Key, with a name of your own for this"
                            + " submission in up to 200 ASCII characters. It makes the request safe to repeat.");
        }
        NewSubmission sent = StrictJson.read(body.readNBytes(Upload.MAX_BYTES + 1), NewSubmission.class);
        return QuarkusTransaction.requiringNew().call(() -> {
            Actor actor = caller.change(study);
            Worklist work = worklist(actor, laboratory);
            return AnsweredRequest.of(work.laboratory(), key)
                    .map(earlier -> earlier.answerAgain(sent))
                    .orElseGet(() -> submitFirst(actor, work, key, sent));
        });
    }

    private Receipt submitFirst(Actor actor, Worklist work, String key, NewSubmission sent) {
        Refusal.ifAny(Stream.of(work.blocker(actor))
                .filter(blocker -> !blocker.isEmpty())
                .toList());
        SubmissionReader.Read read = SubmissionReader.read(sent, work);
        Check check = Check.of(work, submissions.receive(actor, work, read.results(), caller.tokenName()));
        Submission submission = submissions.submit(
                actor, check, read.particulars(), check.changes().stamp());
        Receipt receipt = Receipt.of(submission, check);
        new AnsweredRequest(submission, work.laboratory(), key, sent, receipt).persist();
        return receipt;
    }

    private static Worklist worklist(Actor actor, UUID id) {
        if (Assignment.of(actor.study(), Laboratory.seenBy(actor, id)).isEmpty()) {
            throw ProblemDetails.failure(
                    404, "The coordinator has not drawn this laboratory’s units yet. Ask again once they are shipped.");
        }
        return Worklist.of(actor, id);
    }
}
