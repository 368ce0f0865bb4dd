package interlab.cli.settings;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The mail server. It is not tried at the start, since work goes on while it is down. */
final class MailSettings {
    private static final Map<String, String> USUAL_PORTS = Map.of("tls", "465", "starttls", "587", "none", "25");

    private MailSettings() {}

    static Map<String, String> of(Environment environment) {
        environment.refuseWithout("SMTP_HOST", "SMTP_PORT", "SMTP_TLS", "SMTP_USERNAME");
        environment.refuseWithout("SMTP_USERNAME", "SMTP_PASSWORD");
        environment.refuseWithout("SMTP_PASSWORD", "SMTP_USERNAME");
        String from = environment.get("MAIL_FROM").orElse("interlab@localhost");
        if (!from.matches("[^<>@\\p{Cc}]*<[^<>@\\s]+@[^<>@\\s]+>|[^<>@\\s]+@[^<>@\\s]+")) {
            throw Environment.wrong(
                    "MAIL_FROM", "has to be like interlab@example.org or Interlab <interlab@example.org>");
        }
        String host = environment.get("SMTP_HOST").orElse("");
        if (!host.matches("[A-Za-z0-9._-]*|[0-9A-Fa-f]*(:[0-9A-Fa-f]*){2,}")) {
            throw Environment.wrong("SMTP_HOST", "has to be a name or an address alone, such as mail.example.org");
        }
        Optional<String> username = environment.get("SMTP_USERNAME");
        Optional<String> port = environment.get("SMTP_PORT");
        if (port.filter(text -> !text.matches("[1-9][0-9]{0,4}") || Integer.parseInt(text) > 65_535)
                .isPresent()) {
            throw Environment.wrong("SMTP_PORT", "has to be a number from 1 to 65535");
        }
        // A password never goes out in the clear unless the operator says so.
        String tls = environment
                .get("SMTP_TLS")
                .map(text -> text.toLowerCase(Locale.ROOT))
                .orElse(
                        port.equals(Optional.of("465"))
                                ? "tls"
                                : username.isPresent() || port.equals(Optional.of("587")) ? "starttls" : "none");
        if (!USUAL_PORTS.containsKey(tls)) {
            throw Environment.wrong("SMTP_TLS", "has to be starttls, tls or none");
        }
        return Map.of(
                "interlab.smtp.host",
                host,
                "quarkus.mailer.host",
                host.isEmpty() ? "localhost" : host,
                "quarkus.mailer.port",
                port.orElse(USUAL_PORTS.get(tls)),
                "quarkus.mailer.tls",
                String.valueOf(tls.equals("tls")),
                "quarkus.mailer.start-tls",
                tls.equals("starttls") ? "REQUIRED" : "DISABLED",
                "quarkus.mailer.login",
                username.isPresent() ? "REQUIRED" : "DISABLED",
                "quarkus.mailer.username",
                username.orElse(""),
                "quarkus.mailer.password",
                environment.get("SMTP_PASSWORD").orElse(""),
                "quarkus.mailer.from",
                from);
    }
}
