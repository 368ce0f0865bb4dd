package interlab.accounts;

import interlab.platform.Settings;
import interlab.web.Browser;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.eclipse.microprofile.config.Config;

/** The realm that people sign in at, when there is one. */
@Singleton
final class Keycloak {
    private static final String TOKEN = "interlab_id_token";

    private final Config config;
    private final Settings settings;
    private final Browser browser;

    Keycloak(Config config, Settings settings, Browser browser) {
        this.config = config;
        this.settings = settings;
        this.browser = browser;
    }

    /** In the browser, so that the database holds no token. Keycloak asks for it to end its side without a question. */
    void remember(String idToken) {
        browser.setCookie(TOKEN, idToken, SignIn.LIFE);
    }

    /** Where a browser ends its session at Keycloak, and comes back from. */
    String signOut() {
        String hint = browser.cookie(TOKEN)
                .map(token -> "&id_token_hint=" + encoded(token))
                .orElse("");
        browser.setCookie(TOKEN, "", Duration.ZERO);
        return config.getValue("interlab.oidc.sign-out", String.class) + "?client_id="
                + encoded(config.getValue("quarkus.oidc.client-id", String.class)) + "&post_logout_redirect_uri="
                + encoded(settings.url() + "/sign-in") + hint;
    }

    static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
