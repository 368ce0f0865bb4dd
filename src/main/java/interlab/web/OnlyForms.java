package interlab.web;

import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** The CSRF filter checks forms and lets other bodies pass, for the API's sake. None of those may reach a page. */
@Singleton
public final class OnlyForms {
    private static final Set<String> SAFE = Set.of("GET", "HEAD", "OPTIONS");
    private static final Set<String> FORMS =
            Set.of(MediaType.APPLICATION_FORM_URLENCODED, MediaType.MULTIPART_FORM_DATA);

    private final Browser browser;

    OnlyForms(Browser browser) {
        this.browser = browser;
    }

    @ServerRequestFilter
    Optional<Response> refuseOthers(ContainerRequestContext request) {
        if (SAFE.contains(request.getMethod()) || browser.atApi()) {
            return Optional.empty();
        }
        MediaType type = request.getMediaType();
        return type != null && FORMS.contains(type.getType() + "/" + type.getSubtype())
                ? Optional.empty()
                : Optional.of(Response.status(Response.Status.BAD_REQUEST).build());
    }
}
