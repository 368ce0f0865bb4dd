package interlab.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import interlab.forms.Upload;
import interlab.platform.Digests;
import interlab.testing.Client;
import interlab.testing.Screen;
import interlab.testing.Site;
import interlab.testing.Site.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TokensIT {
    private final Site site = Site.shared();
    private final Member coordinator = site.member("Hattie Hashed");

    private static String secret(String link) {
        return link.replaceAll(".*/", "");
    }

    private String newStudy(String title) {
        return coordinator
                .get("/new-study")
                .press("Create the study", "title", title)
                .ok()
                .path();
    }

    private void invite(String study, String email) {
        coordinator
                .get(study + "/laboratories")
                .press(
                        "Send the invitation",
                        "laboratory",
                        "Laboratory of " + email,
                        "name",
                        "Ina Invited",
                        "email",
                        email)
                .ok();
    }

    private void addAccount(String email) {
        site.administrator
                .get("/admin/accounts")
                .press("Add the account", "name", "Wes Welcome", "email", email)
                .ok();
    }

    private void askForReset(String email) {
        site.stranger().get("/password").press("Send the link", "email", email).ok();
    }

    private String link(String email, String subject) {
        return site.mail.await(email, subject).link();
    }

    private static Screen accept(Screen invitation, String phone, String password) {
        return invitation.press(
                "Accept the invitation",
                "phone",
                phone,
                "address",
                "Kept Lane 1",
                "equipment",
                "e",
                "experience",
                "x",
                "affirmed",
                "yes",
                "password",
                password);
    }

    @Test
    void noTableHoldsASecret() throws Exception {
        String study = newStudy("Secrets");
        coordinator
                .get(study + "/attachments")
                .press("Attach", "file", new Upload("control.txt", "Found among the bytes".getBytes(UTF_8)))
                .ok();
        Backup whileWaiting = whileMailWaits(() -> {
            invite(study, "held.invited@example.org");
            addAccount("held.welcome@example.org");
            askForReset(site.member("Held Reset").email());
        });
        String invitation = link("held.invited@example.org", "Secrets");
        List<String> links = Stream.of(
                        invitation,
                        link("held.welcome@example.org", "Your Interlab account"),
                        link("held.reset@example.org", "Choose a new"))
                .map(TokensIT::secret)
                .toList();

        // Each refusal keeps a form: one at a link's address, and three with passwords.
        assertThat(accept(site.stranger().get(invitation), "", "refused with the form")
                        .problems())
                .contains("telephone");
        assertThat(site.stranger()
                        .get("/sign-in?next=/invitations/" + links.get(0))
                        .press("Sign in", "email", coordinator.email(), "password", "mistyped at sign-in")
                        .problems())
                .contains("is wrong");
        assertThat(coordinator
                        .post(
                                "/account/password",
                                "_page",
                                "/account",
                                "currentPassword",
                                "not the current one",
                                "password",
                                "never to be set")
                        .problems())
                .isNotEmpty();
        Screen made = coordinator
                .get("/account")
                .press("Make the token", "tokenName", "Backup")
                .ok();
        String apiToken = made.html().selectFirst("#link").val();
        String cookie = made.response()
                .request()
                .headers()
                .firstValue("Cookie")
                .orElseThrow()
                .replaceFirst(".*interlab_session=(\\w+).*", "$1");
        Backup later = Backup.of(site);

        assertThat(later.holding("Found among the bytes")).containsExactly("stored_file");
        assertThat(later.holding("Kept Lane 1")).contains("kept_form");
        assertThat(links)
                .allSatisfy(
                        token -> assertThat(later.holding(Digests.of(token))).containsExactly("link_token"));
        assertThat(later.holding(Digests.of(cookie))).containsExactly("sign_in");
        assertThat(later.holding(Digests.of(apiToken))).containsExactly("api_token");
        List<String> secrets = new ArrayList<>(links);
        secrets.addAll(List.of(
                cookie,
                apiToken,
                secret(site.usedSetupLink),
                Site.PASSWORD,
                "refused with the form",
                "mistyped at sign-in",
                "not the current one",
                "never to be set"));
        for (String secret : secrets) {
            assertThat(whileWaiting.holding(secret))
                    .as("%s, while mail waits", secret)
                    .isEmpty();
            assertThat(later.holding(secret)).as(secret).isEmpty();
        }
        assertThat(site.portal.output().replaceFirst("/setup/\\w+", "")).doesNotContain(secrets);
    }

    /** A trigger puts the mail off, since the mail server is shared and has to stay up. */
    private Backup whileMailWaits(Runnable writeThreeMails) throws Exception {
        site.member("Held Reset");
        site.sql("create function hold_mail() returns trigger language plpgsql as"
                + " 'begin new.next_attempt_at := new.written_at + interval ''1 day''; return new; end';"
                + " create trigger hold_mail before insert on outgoing_mail for each row"
                + " when (new.recipient like 'held.%') execute function hold_mail()");
        String held = " where recipient like 'held.%' and state = 'WAITING' and attempts = 0";
        try {
            writeThreeMails.run();
            Backup backup = Backup.of(site);
            assertThat(site.sql("select link_id from outgoing_mail" + held))
                    .hasSize(3)
                    .doesNotContainNull();
            return backup;
        } finally {
            site.sql("drop function hold_mail cascade; update outgoing_mail set next_attempt_at = written_at" + held);
        }
    }

    @Test
    void aScannersGetLeavesALinkAndItsPostUsesItUp() {
        invite(newStudy("Scanned"), "scanned.invited@example.org");
        addAccount("scanned.welcome@example.org");
        String invitation = link("scanned.invited@example.org", "Scanned");
        String welcome = link("scanned.welcome@example.org", "Your Interlab account");
        for (String link : List.of(invitation, welcome)) {
            Client scanner = site.stranger();
            scanner.get(link).ok();
            assertThat(scanner.get("/account").path()).isEqualTo("/sign-in");
        }
        Screen staleInvitation = site.stranger().get(invitation).ok();
        Screen staleWelcome = site.stranger().get(welcome).ok();

        accept(site.stranger().get(invitation), "1", Site.PASSWORD).ok();
        site.stranger()
                .get(welcome)
                .press("Set the password", "password", Site.PASSWORD)
                .ok();

        assertThat(List.of(
                        site.stranger().get(invitation),
                        site.stranger().get(welcome),
                        accept(staleInvitation, "1", "a second password"),
                        staleWelcome.press("Set the password", "password", "a second password")))
                .extracting(Screen::status)
                .containsOnly(410);
    }

    @Test
    void eachKindOfLinkExpires() {
        Member forgetful = site.member("Exa Expiry");
        try {
            site.travelTo("2003-01-01T00:01:00Z");
            askForReset(forgetful.email());
            addAccount("expiry.welcome@example.org");
            invite(newStudy("Expiring"), "expiry.invited@example.org");
            String reset = link(forgetful.email(), "Choose a new");
            String welcome = link("expiry.welcome@example.org", "Your Interlab account");
            String invitation = link("expiry.invited@example.org", "Expiring");

            assertEndsBetween(reset, "2003-01-01T01:51:00Z", "2003-01-01T02:11:00Z");
            assertEndsBetween(welcome, "2003-01-14T23:51:00Z", "2003-01-15T00:11:00Z");
            assertEndsBetween(invitation, "2003-03-31T23:51:00Z", "2003-04-01T00:11:00Z");
        } finally {
            site.returnToThePresent();
        }
    }

    private void assertEndsBetween(String link, String before, String after) {
        site.travelTo(before);
        site.stranger().get(link).ok();
        site.travelTo(after);
        assertThat(site.stranger().get(link).status()).isEqualTo(410);
        assertThat(site.stranger().post(link, "password", Site.PASSWORD).status())
                .isEqualTo(410);
    }
}
