package interlab.accounts;

import interlab.platform.Settings;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.config.Config;
import org.jose4j.jwa.AlgorithmConstraints;
import org.jose4j.jwk.HttpsJwks;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumer;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.keys.resolvers.HttpsJwksVerificationKeyResolver;
import org.jspecify.annotations.Nullable;

/**
 * Ends the portal's side when a session ends at Keycloak (OpenID Connect Back-Channel Logout). That of quarkus-oidc
 * remembers it in one node's memory, and a resource would ask Keycloak for a CSRF token.
 */
@Singleton
final class BackChannel {
    private static final String EVENT = "http://schemas.openid.net/event/backchannel-logout";
    private static final int LONGEST_BODY = 16_384;

    private BackChannel() {}

    static void register(@Observes Router router, Settings settings, Config config) {
        if (!settings.keycloak()) {
            return;
        }
        JwtConsumer verifier = new JwtConsumerBuilder()
                .setVerificationKeyResolver(new HttpsJwksVerificationKeyResolver(
                        new HttpsJwks(config.getValue("interlab.oidc.keys", String.class))))
                .setJwsAlgorithmConstraints(AlgorithmConstraints.DISALLOW_NONE)
                .setExpectedIssuer(config.getValue("interlab.oidc.issuer", String.class))
                .setExpectedAudience(config.getValue("quarkus.oidc.client-id", String.class))
                .setAllowedClockSkewInSeconds(60)
                .build();
        router.post("/sign-out/keycloak")
                .handler(BodyHandler.create(false).setBodyLimit(LONGEST_BODY))
                .blockingHandler(request -> request.response()
                        .setStatusCode(end(verifier, request.request().getFormAttribute("logout_token")))
                        .putHeader("Cache-Control", "no-store")
                        .end());
    }

    private static int end(JwtConsumer verifier, @Nullable String token) {
        try {
            JwtClaims claims = verifier.processToClaims(Objects.toString(token, ""));
            if (claims.getClaimValue("events") instanceof Map<?, ?> events
                    && events.containsKey(EVENT)
                    && claims.getClaimValue("sid") instanceof String sid) {
                QuarkusTransaction.requiringNew().run(() -> SignIn.endFor(sid));
                return 200;
            }
            return 400;
        } catch (InvalidJwtException e) {
            return 400;
        }
    }
}
