package interlab.platform;

import jakarta.inject.Named;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.Config;

@Named
@Singleton
public final class Settings {
    private final String url;
    private final boolean demo;
    private final boolean smtp;
    private final boolean keycloak;

    Settings(Config config) {
        url = config.getValue("interlab.url", String.class);
        demo = config.getOptionalValue("interlab.demo", Boolean.class).orElse(false);
        smtp = !demo
                && config.getOptionalValue("interlab.smtp.host", String.class).isPresent();
        keycloak = config.getOptionalValue("interlab.oidc.issuer", String.class).isPresent();
    }

    /** Whether people sign in at Keycloak. Passwords then do not work. */
    public boolean keycloak() {
        return keycloak;
    }

    /** The address that links in mail start with. It never comes from a request, whose Host header can lie. */
    public String url() {
        return url;
    }

    public boolean secure() {
        return url.startsWith("https:");
    }

    public boolean demo() {
        return demo;
    }

    public boolean smtp() {
        return smtp;
    }

    /** Whether people get their mail: over SMTP, or in the demo's inboxes. */
    public boolean mailArrives() {
        return smtp || demo;
    }
}
