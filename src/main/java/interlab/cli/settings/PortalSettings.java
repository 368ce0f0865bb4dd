package interlab.cli.settings;

import interlab.cli.database.Database;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a real portal's environment says, as the framework's properties.
 *
 * @param url that people use
 */
public record PortalSettings(String url, Optional<Database> database, Map<String, String> properties) {
    /** The demo takes no settings, so no stray variable can make it send mail or touch a real database. */
    public static PortalSettings ofDemo(String url) {
        return of(new Environment(Map.of()), url);
    }

    public static PortalSettings of(Environment environment, String ownUrl) {
        String url = environment
                .get("URL")
                .map(setting -> PublicUrl.parse(setting)
                        .orElseThrow(() -> Environment.wrong(
                                "URL", "has to be like https://interlab.example.org, without a path")))
                .orElse(ownUrl);
        Map<String, String> properties = new HashMap<>(MailSettings.of(environment));
        properties.put("interlab.url", url);
        properties.putAll(KeycloakSettings.of(environment, url));
        properties.put("quarkus.rest-csrf.cookie-force-secure", String.valueOf(url.startsWith("https:")));
        environment.get("TRUSTED_PROXIES").ifPresent(proxies -> properties.putAll(behind(proxies)));
        return new PortalSettings(url, DatabaseSettings.of(environment), properties);
    }

    /** Only for the client's address, by which attempts are limited. Links never come from a request. */
    private static Map<String, String> behind(String proxies) {
        List<String> each = List.of(proxies.split("\\s*,\\s*", -1));
        if (each.stream()
                .anyMatch(
                        proxy -> !proxy.matches(
                                "[A-Za-z0-9._-]+|([0-9]{1,3}\\.){3}[0-9]{1,3}/(3[0-2]|[12]?[0-9])|\\[[0-9A-Fa-f:]+]|[0-9A-Fa-f:]+/[0-9]{1,3}"))) {
            throw Environment.wrong(
                    "TRUSTED_PROXIES",
                    "has to be addresses, names or ranges with commas between them, such as 10.0.0.5,10.1.0.0/16");
        }
        return Map.of(
                "quarkus.http.proxy.proxy-address-forwarding",
                "true",
                "quarkus.http.proxy.allow-x-forwarded",
                "true",
                "quarkus.http.proxy.trusted-proxies",
                String.join(",", each));
    }
}
