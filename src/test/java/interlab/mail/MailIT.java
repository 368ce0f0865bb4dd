package interlab.mail;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Client;
import interlab.testing.Mailbox;
import interlab.testing.Patience;
import interlab.testing.PortalProcess;
import interlab.testing.Screen;
import interlab.testing.Site;
import interlab.testing.Site.Member;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MailIT {

    @Test
    void mailAndChangesOutliveADeadMailServerAndAKilledPortal(@TempDir Path data) {
        try (Mailbox mail = new Mailbox();
                PortalProcess portal = PortalProcess.serve(data, mail.settings())) {
            Member administrator = Site.setUp(portal);
            mail.close();
            administrator
                    .get("/admin/accounts")
                    .press("Add the account", "name", "Pat Patient", "email", "pat@example.org")
                    .ok();
            Patience.until(
                    "the failure to show",
                    () -> Optional.of(administrator.get("/admin/accounts").text())
                            .filter(text -> text.contains("Still trying")));

            portal.kill();
            mail.comeBack();
            portal.restart();

            assertThat(portal.output()).doesNotContain("/setup/");
            assertThat(administrator.get("/admin/accounts").text()).contains("Pat Patient");
            assertThat(new Client(portal.url())
                            .get(mail.await("pat@example.org", "Your Interlab account")
                                    .link())
                            .text())
                    .contains("Choose a password");
            assertThat(mail.to("pat@example.org")).hasSize(1);
        }
    }

    @Test
    void aPasswordIsNotSentToAServerWithoutTls(@TempDir Path data) {
        try (Mailbox mail = new Mailbox()) {
            Map<String, String> settings = new HashMap<>(mail.settings());
            settings.putAll(Map.of("INTERLAB_SMTP_USERNAME", "mailer", "INTERLAB_SMTP_PASSWORD", "mail secret"));
            try (PortalProcess portal = PortalProcess.serve(data, settings)) {
                Member administrator = Site.setUp(portal);
                administrator
                        .get("/admin/accounts")
                        .press("Add the account", "name", "Pat Patient", "email", "pat@example.org")
                        .ok();

                assertThat(Patience.until(
                                "the failure to show",
                                () -> Optional.of(administrator
                                                .get("/admin/accounts")
                                                .text())
                                        .filter(text -> text.contains("Still trying"))))
                        .contains("STARTTLS");
                assertThat(mail.count()).isZero();
            }
        }
    }

    @Test
    void withoutAMailServerLinksAreCopiedAndProveNothing(@TempDir Path data) {
        try (PortalProcess portal = PortalProcess.serve(data, Map.of())) {
            Member coordinator = Site.setUp(portal);
            String first = invite(coordinator, "First study");
            assertThat(coordinator.get("/studies/1/laboratories").text()).contains("no mail server");
            Client supervisor = new Client(portal.url());
            supervisor
                    .get(first)
                    .press(
                            "Accept the invitation",
                            "phone",
                            "1",
                            "address",
                            "a",
                            "equipment",
                            "e",
                            "experience",
                            "x",
                            "affirmed",
                            "yes",
                            "password",
                            Site.PASSWORD)
                    .ok();

            String second = invite(coordinator, "Second study");
            assertThat(supervisor.get("/").text()).contains("First study").doesNotContain("Second study");
            assertThat(supervisor.get(second).value("phone")).isEqualTo("1");
            assertThat(supervisor.get(second).value("equipment")).isEmpty();
            Client holder = new Client(portal.url());
            assertThat(holder.get(second).text()).contains("Sign in to it");
            assertThat(holder.post(
                                    second,
                                    "name",
                                    "n",
                                    "phone",
                                    "1",
                                    "address",
                                    "a",
                                    "equipment",
                                    "e",
                                    "experience",
                                    "x",
                                    "affirmed",
                                    "yes",
                                    "password",
                                    "a different password")
                            .status())
                    .isEqualTo(422);
            assertThat(holder.get("/").path()).isEqualTo("/sign-in");
            assertThat(holder.get(first).status()).isEqualTo(410);

            Screen roster = coordinator
                    .get("/studies/2/laboratories")
                    .press("Send the invitation", "laboratory", "Bolt", "name", "Al Brown", "email", "al@example.org");
            assertThat(roster.text()).contains("tell those concerned yourself");
            assertThat(roster.press("Get all open invitations’ links").html().select("main input[readonly]"))
                    .map(link -> holder.get(link.val()).status())
                    .containsExactly(200, 200);
            assertThat(coordinator.get("/studies/2/mail").text()).contains("none waiting");
        }
    }

    private static String invite(Member coordinator, String title) {
        String study = coordinator
                .get("/new-study")
                .press("Create the study", "title", title)
                .path();
        return coordinator
                .get(study + "/laboratories")
                .press("Send the invitation", "laboratory", "Acme", "name", "Jo Reyes", "email", "jo@example.org")
                .press("Get the link")
                .html()
                .selectFirst("#link")
                .val();
    }
}
