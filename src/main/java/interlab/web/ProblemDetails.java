package interlab.web;

import interlab.forms.Problem;
import interlab.platform.Json;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What the API answers where a page would show an error. */
@Schema(description = "An error, as in RFC 9457.")
public record ProblemDetails(
        int status,
        @Schema(description = "The name of the status.") String title,

        @Schema(description = "Cause and remedy, for people. The wording may change.")
        String detail,

        @Schema(description = "Each fault that has a place in the request's body.")
        List<Fault> errors) {
    public static final String TYPE = "application/problem+json";

    public record Fault(
            @Schema(description = "A JSON pointer, such as #/results/0/value.")
            String pointer,

            String detail) {}

    /** Ends the request with this answer, and undoes its transaction. */
    public static WebApplicationException failure(int status, String detail) {
        return new WebApplicationException(detail, response(status, detail));
    }

    static Response response(int status, String detail) {
        return response(status, detail, List.of());
    }

    /** In the API, a problem's field is its path in the body. */
    static Response refused(List<Problem> problems) {
        List<Fault> faults = problems.stream()
                .filter(problem -> !problem.field().isEmpty())
                .map(problem -> new Fault("#/" + problem.field(), problem.message()))
                .toList();
        String more = problems.size() > 1 ? " This is the first of " + problems.size() + " errors." : "";
        return response(422, problems.get(0).message() + more, faults);
    }

    static Response rejected(WebApplicationException failure, String request) {
        int status = failure.getResponse().getStatus();
        return response(
                status,
                switch (status) {
                    case 403 -> Objects.toString(failure.getMessage());
                    case 404, 405 ->
                        "There is nothing for you at " + request + ". /api/v1/studies lists your studies and"
                                + " laboratories, and /api/v1/openapi the methods and addresses.";
                    case 406 -> "The API answers in JSON. Send the header “Accept: application/json”, or none.";
                    case 415 -> "The body has to be JSON. Send the header “Content-Type: application/json”.";
                    default -> "The request was not understood. Check its headers against /api/v1/openapi.";
                });
    }

    private static Response response(int status, String detail, List<Fault> faults) {
        String title = status == 422
                ? "Unprocessable Content"
                : Objects.toString(Response.Status.fromStatusCode(status), "Error");
        return Response.status(status)
                .type(TYPE)
                .header("WWW-Authenticate", status == 401 ? "Bearer" : null)
                .entity(Json.write(new ProblemDetails(status, title, detail, faults))
                        .getBytes(StandardCharsets.UTF_8))
                .build();
    }
}
