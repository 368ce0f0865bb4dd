package interlab.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.microsoft.playwright.options.AriaRole;
import interlab.cli.database.Database;
import interlab.platform.Json;
import interlab.testing.Chromium;
import interlab.testing.Client;
import interlab.testing.Command;
import interlab.testing.ExternalDatabase;
import interlab.testing.Mailbox;
import interlab.testing.PortalProcess;
import interlab.testing.Site;
import interlab.testing.Window;
import java.io.File;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;

/** The settings of docker/compose.yaml as plain processes: PostgreSQL, a mail server, Keycloak and the portal. */
class KeycloakIT {
    private static final String SECRET = "a-secret-of-sufficient-length";

    private final int portalPort = PortalProcess.freePort();
    private final int keycloakPort = PortalProcess.freePort();
    private final String realm = "http://127.0.0.1:" + keycloakPort + "/realms/interlab";
    private Mailbox mail;
    private Database database;
    private Chromium chromium;
    private String apiToken;

    @Test
    void peopleRegisterSignInAndSignOutAtKeycloak() throws Exception {
        JsonNode services =
                new YAMLMapper().readTree(new File("docker/compose.yaml")).get("services");
        try (Mailbox mailbox = new Mailbox();
                ExternalDatabase external = new ExternalDatabase()) {
            mail = mailbox;
            database = external.database("interlab");
            List<String> arguments = new ArrayList<>();
            services.at("/keycloak/command")
                    .forEach(word -> arguments.add(word.asText().replace("8081", "" + keycloakPort)));
            Map<String, String> settings = local(services.at("/portal/environment"));
            try (KeycloakProcess keycloak =
                    new KeycloakProcess(arguments, local(services.at("/keycloak/environment")))) {
                Site.Member builtIn = beforeKeycloak(settings);
                keycloak.awaitReady();
                aWrongSecretStopsTheStart(settings);
                try (PortalProcess portal = PortalProcess.node(portalPort, settings);
                        Chromium browser = new Chromium(settings.get("INTERLAB_URL"))) {
                    chromium = browser;
                    passwordsHaveStopped(builtIn);
                    assertThat(callApi(portal)).isEqualTo(401);
                    Window ada = linksAnAccountThroughItsVerifiedAddress();
                    assertThat(callApi(portal)).isEqualTo(200);
                    anInvitedSupervisorRegisters(ada);
                    signOutEndsBothSides(ada);
                    anAddressAloneOpensNothing();
                    assertThat(portal.output()).doesNotContain("ERROR", SECRET, "Ignoring");
                    aFailedSignInSaysSo();
                    portal.close();
                    settings.putAll(external.settings("spare"));
                    aNewPortalGetsItsAdministrator(settings);
                }
            }
        }
    }

    /** With this computer's addresses in place of the containers', and values for the secrets. */
    private Map<String, String> local(JsonNode environment) {
        Map<String, String> local = new HashMap<>();
        environment
                .properties()
                .forEach(variable -> local.put(
                        variable.getKey(),
                        variable.getValue()
                                .asText()
                                .replaceAll(
                                        "^\\$\\{(PORTAL|OWNER)_PASSWORD.*",
                                        Matcher.quoteReplacement(ExternalDatabase.PASSWORD))
                                .replaceAll("^\\$\\{.*", SECRET)
                                .replace("postgresql://database:5432/interlab", database.toString())
                                .replace("keycloak.localhost:8081", "127.0.0.1:" + keycloakPort)
                                .replaceAll("(localhost|portal):8080", "127.0.0.1:" + portalPort)
                                .replaceAll("^mail$", "127.0.0.1")
                                .replaceAll("^1025$", mail.settings().get("INTERLAB_SMTP_PORT"))));
        return local;
    }

    /** The same build and the same database, with built-in accounts. */
    private Site.Member beforeKeycloak(Map<String, String> settings) {
        Map<String, String> without = new HashMap<>(settings);
        without.keySet().removeIf(name -> name.contains("OIDC"));
        try (PortalProcess portal = PortalProcess.node(portalPort, without)) {
            Site.Member ada = Site.setUp(portal);
            ada.get("/new-study")
                    .press("Create the study", "title", "Begun before Keycloak", "practice", "e691")
                    .ok();
            assertThat(ada.get("/sign-in/start").status()).isEqualTo(404);
            apiToken = ada.get("/account")
                    .press("Make the token", "tokenName", "R")
                    .html()
                    .selectFirst("#link")
                    .val();
            return ada;
        }
    }

    private int callApi(PortalProcess portal) {
        return new Client(portal.url())
                .call("/api/v1/studies", null, "Authorization", "Bearer " + apiToken)
                .status();
    }

    private void aWrongSecretStopsTheStart(Map<String, String> settings) {
        Map<String, String> wrong = new HashMap<>(settings);
        wrong.put("INTERLAB_OIDC_CLIENT_SECRET", "another-secret-of-sufficient-length");
        assertThat(Command.interlab(wrong, "serve", "--port", portalPort).output())
                .contains("INTERLAB_OIDC_CLIENT_SECRET is refused")
                .hasLineCount(1);
    }

    private void passwordsHaveStopped(Site.Member ada) {
        assertThat(ada.get("/").path()).isEqualTo("/sign-in");
        assertThat(ada.get("/sign-in").html().select("[type=password]")).isEmpty();
        assertThat(ada.post("/sign-in", "email", ada.email(), "password", Site.PASSWORD)
                        .status())
                .isEqualTo(404);
        assertThat(ada.post("/password", "email", ada.email()).status()).isEqualTo(404);
        assertThat(ada.post("/sign-out/keycloak", "logout_token", "e30.e30.").status())
                .isEqualTo(400);
    }

    private Window register(Window window, String email, String first, String last) {
        window.page.locator("#email").fill(email);
        window.page.locator("#firstName").fill(first);
        window.page.locator("#lastName").fill(last);
        if (window.page.locator("#password").count() > 0) {
            window.page.locator("#password").fill(Site.PASSWORD);
            window.page.locator("#password-confirm").fill(Site.PASSWORD);
        }
        window.page.locator("[type=submit]").click();
        window.open(mail.await(email, "Verify email").text().replaceFirst("(?s).*?(http\\S+action-token\\S+).*", "$1"));
        // Keycloak asks for the password only once the address is verified.
        if (window.page.locator("#password-new").count() > 0) {
            window.page.locator("#password-new").fill(Site.PASSWORD);
            window.page.locator("#password-confirm").fill(Site.PASSWORD);
            window.page.locator("[type=submit]").first().click();
        }
        return window;
    }

    private Window signIn(String email) {
        return signIn("/", email);
    }

    private Window signIn(String address, String email) {
        Window window = chromium.newWindow().open(address).follow("Sign in");
        window.page.locator("#username").fill(email);
        window.page.locator("#password").fill(Site.PASSWORD);
        window.page.getByRole(AriaRole.BUTTON).getByText("Sign In").click();
        return window;
    }

    private Window linksAnAccountThroughItsVerifiedAddress() {
        Window ada = chromium.newWindow().open("/").inspect("keycloak-sign-in").follow("Register");
        return register(ada, "ada@example.org", "Ada", "Admin").sees("Begun before Keycloak");
    }

    private void anInvitedSupervisorRegisters(Window ada) {
        ada.open("/studies/1/laboratories")
                .fill("Laboratory", "Harbor Analytical")
                .fill("Contact", "Hal Harbor")
                .fill("E-mail", "hal@example.org")
                .press("Send the invitation");
        String link = mail.await("hal@example.org", "Invitation").link();
        ada.open(link).sees("You are signed in as ada@example.org");

        Window hal =
                chromium.newWindow().open(link).inspect("keycloak-invitation").follow("Register");
        assertThat(hal.page.locator("#email").inputValue()).isEqualTo("hal@example.org");
        register(hal, "hal@example.org", "Hal", "Harbor").sees("Harbor Analytical is invited");
        assertThat(hal.page.url()).isEqualTo(link);
        hal.fill("Telephone", "1")
                .fill("Delivery address", "a")
                .fill("Equipment", "e")
                .fill("Who would run", "w")
                .check("The laboratory has")
                .press("Accept the invitation")
                .sees("Nothing to do yet");

        admin("POST", "/users/" + user("hal@example.org") + "/logout", "");
        hal.open("/").sees("Sign in");
    }

    private void signOutEndsBothSides(Window ada) {
        ada.press("Sign out").sees("Sign in").follow("Sign in");
        assertThat(ada.page.url()).startsWith(realm);
        assertThat(ada.page.locator("#password").isVisible()).isTrue();
    }

    /** Hal changes his address and keeps his account. Whoever gets his old one, or claims Ada's unverified, does not get theirs. */
    private void anAddressAloneOpensNothing() {
        admin("PUT", "", "{\"verifyEmail\": false, \"editUsernameAllowed\": true}");
        admin("DELETE", "/users/" + user("ada@example.org"), "");
        admin("POST", "/users", person("ada@example.org", false));
        signIn("ada@example.org").sees("has not verified your e-mail address");
        admin("PUT", "/users/" + user("ada@example.org"), person("ada@example.org", true));
        signIn("ada@example.org")
                .sees("belongs to another Keycloak user")
                .press("Sign out of Keycloak")
                .sees("Interlab runs");

        admin("PUT", "/users/" + user("hal@example.org"), person("harbor@example.org", true));
        signIn("harbor@example.org")
                .sees("Begun before Keycloak")
                .menu("Hal Harbor")
                .sees("harbor@example.org");
    }

    private void aFailedSignInSaysSo() {
        Window window = chromium.newWindow().open("/").follow("Sign in");
        window.open("/sign-in/keycloak?code=wrong&" + window.page.url().replaceFirst(".*[?&](state=[^&]+).*", "$1"))
                .sees("could not be completed");
    }

    private void aNewPortalGetsItsAdministrator(Map<String, String> settings) {
        try (PortalProcess portal = PortalProcess.node(portalPort, settings)) {
            signIn(Site.setupLink(portal), "harbor@example.org")
                    .press("Become the administrator")
                    .sees("The portal is set up");
        }
    }

    private static String person(String email, boolean verified) {
        return Json.write(Map.of(
                "username",
                email,
                "email",
                email,
                "emailVerified",
                verified,
                "enabled",
                true,
                "firstName",
                "A",
                "lastName",
                "B",
                "credentials",
                List.of(Map.of("type", "password", "value", Site.PASSWORD))));
    }

    private String user(String email) {
        return admin("GET", "/users?exact=true&email=" + email, "").replaceFirst("(?s).*?\"id\":\"([^\"]+).*", "$1");
    }

    private String admin(String method, String path, String json) {
        String base = "http://127.0.0.1:" + keycloakPort;
        String token = send(HttpRequest.newBuilder(URI.create(base + "/realms/master/protocol/openid-connect/token"))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(
                                "grant_type=password&client_id=admin-cli&username=admin&password=" + SECRET)))
                .replaceFirst("(?s).*\"access_token\":\"([^\"]+).*", "$1");
        return send(HttpRequest.newBuilder(URI.create(base + "/admin/realms/interlab" + path))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(json)));
    }

    private static String send(HttpRequest.Builder request) {
        HttpResponse<String> answer = HttpClient.newHttpClient()
                .sendAsync(request.version(HttpClient.Version.HTTP_1_1).build(), HttpResponse.BodyHandlers.ofString())
                .join();
        assertThat(answer.statusCode()).as(answer.body()).isLessThan(300);
        return answer.body();
    }
}
