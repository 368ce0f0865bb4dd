package interlab.cli.settings;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import interlab.cli.database.StartupException;
import interlab.platform.Digests;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Sign-in through Keycloak, in place of the built-in accounts. The realm is asked at the start, so a wrong one shows at once. */
final class KeycloakSettings {
    private static final String PATH = "/sign-in/keycloak";
    private static final int SHORTEST_SECRET = 16;
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private KeycloakSettings() {}

    static Map<String, String> of(Environment environment, String portalUrl) {
        environment.refuseWithout("OIDC_ISSUER", "OIDC_CLIENT_ID", "OIDC_CLIENT_SECRET");
        String issuer = environment
                .get("OIDC_ISSUER")
                .map(text -> text.replaceAll("/+$", ""))
                .orElse("");
        Map<String, String> properties = new HashMap<>(Map.of(
                "interlab.oidc.issuer", issuer, "quarkus.oidc.tenant-enabled", String.valueOf(!issuer.isEmpty())));
        if (issuer.isEmpty()) {
            return properties;
        }
        String secret = environment.require("OIDC_CLIENT_SECRET", "OIDC_ISSUER");
        if (secret.length() < SHORTEST_SECRET) {
            throw Environment.wrong("OIDC_CLIENT_SECRET", "has to have at least " + SHORTEST_SECRET + " characters");
        }
        JsonNode realm = discover(issuer);
        String client = environment.get("OIDC_CLIENT_ID").orElse("interlab");
        requireClient(realm, client, secret);
        URI signOut = URI.create(realm.path("end_session_endpoint").asText());
        // Every node has to open the cookies of a sign-in that another one began.
        String cookieKey = Digests.of("cookies " + secret);
        properties.put("interlab.oidc.sign-out", signOut.toString());
        properties.put("interlab.oidc.keys", realm.path("jwks_uri").asText());
        properties.put("interlab.form-targets", "'self' " + signOut.getScheme() + "://" + signOut.getAuthority());
        properties.put("quarkus.oidc.auth-server-url", issuer);
        properties.put("quarkus.oidc.client-id", client);
        properties.put("quarkus.oidc.credentials.secret", secret);
        properties.put("quarkus.oidc.authentication.state-secret", cookieKey);
        properties.put("quarkus.oidc.token-state-manager.encryption-secret", cookieKey);
        properties.put("quarkus.oidc.authentication.redirect-path", portalUrl + PATH);
        properties.put(
                "quarkus.oidc.authentication.cookie-force-secure", String.valueOf(portalUrl.startsWith("https:")));
        properties.put("quarkus.http.auth.permission.keycloak.paths", PATH);
        properties.put("quarkus.http.auth.permission.keycloak.policy", "authenticated");
        return properties;
    }

    private static JsonNode discover(String issuer) {
        if (!issuer.matches("https?://[^\\s/@?#]+(/[^\\s?#]*)?")) {
            throw Environment.wrong("OIDC_ISSUER", "has to be like https://keycloak.example.org/realms/interlab");
        }
        HttpResponse<String> answer = ask(issuer + "/.well-known/openid-configuration", HttpRequest.newBuilder());
        JsonNode realm;
        try {
            realm = new ObjectMapper().readTree(answer.body());
        } catch (JsonProcessingException e) {
            realm = MissingNode.getInstance();
        }
        if (!realm.has("end_session_endpoint")) {
            throw Environment.wrong(
                    "OIDC_ISSUER",
                    "is no realm: " + issuer + " answers with status " + answer.statusCode()
                            + " and no description of one");
        } else if (!realm.path("issuer").asText().equals(issuer)) {
            throw Environment.wrong(
                    "OIDC_ISSUER",
                    "has to be the realm's own name for itself, which is "
                            + realm.path("issuer").asText());
        }
        return realm;
    }

    /** A made-up code is refused with 400 if the client is right, and with 401 if it is not. */
    private static void requireClient(JsonNode realm, String client, String secret) {
        String form = "grant_type=authorization_code&code=start-up-check&client_id="
                + URLEncoder.encode(client, StandardCharsets.UTF_8) + "&client_secret="
                + URLEncoder.encode(secret, StandardCharsets.UTF_8);
        HttpRequest.Builder request = HttpRequest.newBuilder()
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form));
        if (ask(realm.path("token_endpoint").asText(), request).statusCode() == 401) {
            throw Environment.wrong(
                    "OIDC_CLIENT_SECRET",
                    "is refused by Keycloak for the client " + client + ". Check it and INTERLAB_OIDC_CLIENT_ID");
        }
    }

    private static HttpResponse<String> ask(String address, HttpRequest.Builder request) {
        try {
            return HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .connectTimeout(PATIENCE)
                    .build()
                    .send(
                            request.uri(URI.create(address)).timeout(PATIENCE).build(),
                            HttpResponse.BodyHandlers.ofString());
        } catch (IOException | IllegalArgumentException e) {
            throw new StartupException(
                    "INTERLAB_OIDC_ISSUER cannot be reached at " + address + " ("
                            + Objects.requireNonNullElse(e.getMessage(), "no connection") + "). Start Keycloak first.",
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StartupException("The start was interrupted.", e);
        }
    }
}
