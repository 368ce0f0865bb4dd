package interlab.accounts;

import interlab.forms.EmailAddress;
import interlab.platform.Settings;
import interlab.web.Browser;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.oidc.IdToken;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.AuthenticationCompletionException;
import io.quarkus.security.AuthenticationFailedException;
import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.core.Response;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/**
 * quarkus-oidc guards one address and proves who came back from Keycloak. From there on the sign-in is the portal's
 * own, so it is shared between nodes and can be revoked like any other.
 */
@Path("/")
public class KeycloakResource {
    private static final String NEXT = "interlab_next";

    @CheckedTemplate(basePath = "accounts")
    static class Templates {
        static native TemplateInstance refused(String why, String signOut);
    }

    @Inject
    @IdToken
    JsonWebToken token;

    private final RoutingContext routing;
    private final Identities identities;
    private final Keycloak keycloak;
    private final Visitor visitor;
    private final Settings settings;
    private final Browser browser;

    KeycloakResource(
            RoutingContext routing,
            Identities identities,
            Keycloak keycloak,
            Visitor visitor,
            Settings settings,
            Browser browser) {

        this.routing = routing;
        this.identities = identities;
        this.keycloak = keycloak;
        this.visitor = visitor;
        this.settings = settings;
        this.browser = browser;
    }

    @GET
    @Path("sign-in/start")
    public Response start(
            @RestQuery @Nullable String next, @RestQuery @DefaultValue("") String email, @RestQuery boolean register) {
        requireKeycloak();
        browser.setCookie(NEXT, Keycloak.encoded(Browser.local(next)), Duration.ofHours(12));
        return Browser.redirect(
                "/sign-in/keycloak?login_hint=" + Keycloak.encoded(email) + (register ? "&prompt=create" : ""));
    }

    @GET
    @Path("sign-in/keycloak")
    @Blocking
    public Response arrive() {
        requireKeycloak();
        Identities.Claims claims = new Identities.Claims(
                token.getIssuer(),
                token.getSubject(),
                EmailAddress.normalize(claim("email")),
                claim("email_verified").equals("true"),
                claim("name").replaceAll("[\\s\\p{Cc}]+", " ").strip());
        keycloak.remember(token.getRawToken());
        String sid = claim("sid");
        // Its own session would outlast a sign-out, and OidcSession.logout misses a cookie that this answer sets.
        routing.request().cookies().stream()
                .filter(cookie -> cookie.getName().startsWith("q_session"))
                .forEach(cookie -> cookie.setValue("").setMaxAge(0));
        try {
            QuarkusTransaction.requiringNew().run(() -> visitor.signIn(identities.accountOf(claims), sid));
        } catch (ForbiddenException refusal) {
            return refused(String.valueOf(refusal.getMessage()), "/sign-in/other");
        }
        String next = Browser.local(browser.cookie(NEXT)
                .map(path -> URLDecoder.decode(path, StandardCharsets.UTF_8))
                .orElse("/"));
        browser.setCookie(NEXT, "", Duration.ZERO);
        return Browser.redirect(next);
    }

    /** For someone whom Keycloak knows and the portal has refused. */
    @POST
    @Path("sign-in/other")
    public Response leave() {
        requireKeycloak();
        return Browser.redirect(keycloak.signOut());
    }

    /** These are raised before any resource is chosen, on a thread that may not wait for the database. */
    public static final class Failures {
        @ServerExceptionMapper(
                value = {AuthenticationCompletionException.class, AuthenticationFailedException.class},
                priority = Priorities.AUTHENTICATION)
        Response failed() {
            return Browser.redirect("/sign-in/incomplete");
        }
    }

    @GET
    @Path("sign-in/incomplete")
    public Response incomplete() {
        requireKeycloak();
        return refused(
                "The sign-in at Keycloak could not be completed. It may have taken too long, or have begun in another browser.",
                "");
    }

    private static Response refused(String why, String signOut) {
        return Response.status(Response.Status.FORBIDDEN)
                .type("text/html;charset=UTF-8")
                .entity(Templates.refused(why, signOut).render())
                .build();
    }

    private String claim(String name) {
        Object value = token.getClaim(name);
        return Objects.toString(value, "");
    }

    private void requireKeycloak() {
        if (!settings.keycloak()) {
            throw new NotFoundException();
        }
    }
}
