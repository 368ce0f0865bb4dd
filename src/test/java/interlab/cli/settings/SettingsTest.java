package interlab.cli.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interlab.cli.database.StartupException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private static Environment environment(String variables) {
        return new Environment(Stream.of(variables.split(" ", -1))
                .map(each -> each.split("=", 2))
                .collect(Collectors.toMap(each -> "INTERLAB_" + each[0], each -> each[1])));
    }

    private static PortalSettings settings(String variables) {
        return PortalSettings.of(environment(variables), "http://127.0.0.1:8080");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "URL=example.org | URL has to be like",
                "URL=https://example.org/interlab | URL has to be like",
                "DB_URL=mysql://host/db DB_USERNAME=a | DB_URL has to be like",
                "DB_URL=postgresql://me:hunter2@host/db DB_USERNAME=a | DB_URL has to be like",
                "DB_URL=postgresql://host:port/db DB_USERNAME=a | DB_URL has to be like",
                "DB_URL=postgresql://host/db | DB_USERNAME is needed",
                "DB_PASSWORD=hunter2 | DB_URL is needed",
                "SMTP_HOST=mail:25 | SMTP_HOST has to be a name",
                "SMTP_HOST=mail SMTP_PORT=70000 | SMTP_PORT has to be a number",
                "SMTP_HOST=mail SMTP_TLS=yes | SMTP_TLS has to be starttls, tls or none",
                "SMTP_HOST=mail SMTP_USERNAME=a | SMTP_PASSWORD is needed",
                "SMTP_PORT=25 | SMTP_HOST is needed",
                "MAIL_FROM=Interlab | MAIL_FROM has to be like",
                "TRUSTED_PROXIES=* | TRUSTED_PROXIES has to be addresses",
                "TRUSTED_PROXIES=10.0.0.0/99 | TRUSTED_PROXIES has to be addresses",
                "OIDC_CLIENT_SECRET=hunter2 | OIDC_ISSUER is needed",
                "OIDC_ISSUER=http://127.0.0.1/realms/a | OIDC_CLIENT_SECRET is needed",
                "OIDC_ISSUER=http://127.0.0.1/realms/a OIDC_CLIENT_SECRET=hunter2 | OIDC_CLIENT_SECRET has to have",
                "OIDC_ISSUER=keycloak OIDC_CLIENT_SECRET=hunter2hunter2hunter2 | OIDC_ISSUER has to be like"
            })
    void aWrongSettingIsNamedInOneLineWithoutItsSecret(String variables, String complaint) {
        assertThatThrownBy(() -> settings(variables))
                .isInstanceOf(StartupException.class)
                .hasMessageStartingWith("INTERLAB_" + complaint)
                .hasMessageNotContainingAny("hunter2", "\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SMTP_HOST=mail | 25 false DISABLED",
                "SMTP_HOST=mail SMTP_USERNAME=a SMTP_PASSWORD=b | 587 false REQUIRED",
                "SMTP_HOST=mail SMTP_USERNAME=a SMTP_PASSWORD=b SMTP_PORT=465 | 465 true DISABLED",
                "SMTP_HOST=mail SMTP_USERNAME=a SMTP_PASSWORD=b SMTP_TLS=None | 25 false DISABLED"
            })
    void aMailPasswordTravelsEncryptedUnlessTheOperatorSaysOtherwise(String variables, String expected) {
        assertThat(Stream.of("port", "tls", "start-tls")
                        .map(name -> settings(variables).properties().get("quarkus.mailer." + name))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @Test
    void aMistypedNameIsPointedOut() {
        Environment environment = environment("SMPT_HOST=mail URL=https://example.org JAVA_OPTS=-Xmx1g");
        PortalSettings.of(environment, "");

        assertThat(environment.unread()).containsExactly("INTERLAB_SMPT_HOST");
    }
}
