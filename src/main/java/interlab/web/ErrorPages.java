package interlab.web;

import interlab.forms.Refusal;
import interlab.platform.Digests;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Turns every failure into a page, or for the API into JSON, that names the cause and the way on. */
@Singleton
public final class ErrorPages {
    private static final Logger LOG = Logger.getLogger(ErrorPages.class);
    private static final String HTML = "text/html;charset=UTF-8";

    @CheckedTemplate(basePath = "web")
    static class Templates {
        static native TemplateInstance error(String title, String message);
    }

    private final Kept kept;
    private final Browser browser;

    ErrorPages(Kept kept, Browser browser) {
        this.kept = kept;
        this.browser = browser;
    }

    @ServerExceptionMapper
    Response refused(Refusal refusal) {
        if (browser.atApi()) {
            return ProblemDetails.refused(refusal.problems());
        }
        return kept.keep(refusal.problems())
                .map(Browser::redirect)
                .orElseGet(() -> page(422, "That cannot be done", Objects.toString(refusal.getMessage())));
    }

    @ServerExceptionMapper
    Response rejected(WebApplicationException failure) {
        if (browser.atApi()) {
            return ProblemDetails.rejected(failure, browser.request());
        }
        int status = failure.getResponse().getStatus();
        return switch (status) {
            case 403 -> page(403, "This is not open to you", Objects.toString(failure.getMessage()));
            case 404 ->
                page(
                        404,
                        "Page not found",
                        "There is nothing for you at this address. If you followed a link to a"
                                + " study, check that you are signed in with the address that was invited.");
            case 410 -> page(410, "This link no longer works", Objects.toString(failure.getMessage()));
            default -> page(status, "That request was not understood", "Go back, reload the page and try again.");
        };
    }

    @ServerExceptionMapper
    Response failed(RuntimeException failure) {
        String reference = Digests.newSecret().substring(0, 8);
        LOG.errorf(failure, "Request failed, reference %s", reference);
        String message = "Something went wrong on our side, and nothing was changed. Try again in a moment. If it"
                + " happens again, give your administrator the reference " + reference + ".";
        if (browser.atApi()) {
            return ProblemDetails.response(500, message);
        }
        try {
            if (browser.posted()) {
                return refused(new Refusal(message));
            }
        } catch (RuntimeException again) {
            LOG.debug("The form could not be kept either", again);
        }
        return page(500, "Something went wrong", message);
    }

    @ServerResponseFilter
    void finish(ContainerResponseContext response) {
        response.getHeaders().putSingle("Cache-Control", "no-store");
        // The CSRF filter answers with an empty 400.
        if (response.getStatus() == 400 && !response.hasEntity() && browser.atApi()) {
            response.setEntity(
                    ProblemDetails.response(400, "The API takes JSON and a token. Send no form and no cookie.")
                            .getEntity());
            response.getHeaders().putSingle("Content-Type", ProblemDetails.TYPE);
        } else if (response.getStatus() == 400 && !response.hasEntity()) {
            String message = "The form could not be matched to this browser, so nothing was changed. Go back, copy"
                    + " anything you typed, and reload the page. Interlab needs cookies to be on.";
            response.setEntity(Templates.error("This form has expired", message).render());
            response.getHeaders().putSingle("Content-Type", HTML);
        }
    }

    private static Response page(int status, String title, String message) {
        return Response.status(status)
                .type(HTML)
                .entity(Templates.error(title, message).render())
                .build();
    }
}
