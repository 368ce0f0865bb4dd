package interlab.api;

import interlab.analysis.StudyAnalysis;
import interlab.study.Action;
import interlab.web.ProblemDetails;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SecuritySchemeType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.security.SecurityScheme;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/v1/studies")
@Produces(MediaType.APPLICATION_JSON)
@Transactional
@Tag(name = "Studies")
@SecurityScheme(
        securitySchemeName = "token",
        type = SecuritySchemeType.HTTP,
        scheme = "bearer",
        description = "A personal token from your account page.")
@SecurityRequirement(name = "token")
@APIResponse(
        responseCode = "default",
        description = "An error.",
        content = @Content(mediaType = ProblemDetails.TYPE, schema = @Schema(implementation = ProblemDetails.class)))
public class StudyApi {
    private final Caller caller;

    StudyApi(Caller caller) {
        this.caller = caller;
    }

    @GET
    @Operation(operationId = "listStudies", summary = "Your studies, and the laboratories that you supervise in them")
    @APIResponse(
            responseCode = "200",
            description = "The studies.",
            content = @Content(schema = @Schema(implementation = StudyList.class)))
    public StudyList studies() {
        return StudyList.of(caller.studies());
    }

    @GET
    @Path("{study}/data")
    @Operation(operationId = "getData", summary = "The accepted results by code, for the study's team")
    @APIResponse(
            responseCode = "200",
            description = "The results.",
            content = @Content(schema = @Schema(implementation = StudyData.class)))
    public StudyData data(@RestPath long study) {
        return StudyData.of(analyzed(study));
    }

    @GET
    @Path("{study}/analysis")
    @Operation(operationId = "getAnalysis", summary = "The practice's figures, for the study's team")
    @APIResponse(
            responseCode = "200",
            description = "The figures.",
            content = @Content(schema = @Schema(implementation = StudyFigures.class)))
    public StudyFigures analysis(@RestPath long study) {
        return StudyFigures.of(analyzed(study));
    }

    private StudyAnalysis analyzed(long study) {
        return new StudyAnalysis(caller.view(study).require(Action.FOLLOW_STUDY));
    }
}
