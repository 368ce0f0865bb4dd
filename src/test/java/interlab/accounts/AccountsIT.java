package interlab.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Client;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import interlab.testing.Site;
import interlab.testing.Site.Member;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AccountsIT {
    private final Site site = Site.shared();

    private Screen signIn(Client client, String email, String password) {
        return client.get("/sign-in").press("Sign in", "email", email, "password", password);
    }

    @Test
    void theSetupLinkWorksOnce() {
        assertThat(site.stranger().get(site.usedSetupLink).status()).isEqualTo(410);
    }

    @Test
    void signInReturnsToThePageThatWasAskedForButNeverToAnotherSite() {
        Member member = site.member("Rita Return");
        assertThat(site.stranger()
                        .get("/account")
                        .press("Sign in", "email", " Rita.Return@example.org", "password", Site.PASSWORD)
                        .path())
                .isEqualTo("/account");
        assertThat(site.stranger().get("/sign-in?next=//elsewhere.invalid").value("_next"))
                .isEqualTo("/");
        assertThat(signIn(site.stranger(), member.email(), "wrong").value("email"))
                .isEqualTo(member.email());
    }

    @Test
    void signOutRevokesACopiedCookie() {
        Member member = site.member("Sid Signout");
        Client copy = member.client().copy();
        assertThat(copy.get("/account").path()).isEqualTo("/account");
        member.get("/").press("Sign out");
        assertThat(copy.get("/account").path()).isEqualTo("/sign-in");
    }

    @Test
    void aResetLinkSurvivesAScannerWorksOnceAndEndsOtherSignIns() throws Exception {
        Member member = site.member("Rosa Reset");
        site.stranger()
                .get("/password")
                .press("Send the link", "email", member.email())
                .ok();
        String link = site.mail.await(member.email(), "Choose a new").link();
        site.stranger().get(link).ok();
        assertThat(site.stranger()
                        .get(link)
                        .press("Set the password", "password", "short")
                        .problems())
                .contains("at least 12");
        site.stranger()
                .get(link)
                .press("Set the password", "password", "another long password")
                .ok();

        assertThat(site.stranger().get(link).status()).isEqualTo(410);
        assertThat(member.get("/account").path()).isEqualTo("/sign-in");
        assertThat(signIn(site.stranger(), member.email(), Site.PASSWORD).problems())
                .contains("is wrong");
        assertThat(signIn(site.stranger(), member.email(), "another long password")
                        .path())
                .isEqualTo("/");
        assertThat(
                        site.sql(
                                "select body from outgoing_mail union all select token_hash from link_token union all select content from kept_form"))
                .noneMatch(stored -> stored.contains(link.replaceAll(".*/", ""))
                        || stored.contains("short")
                        || stored.contains(Site.PASSWORD));
    }

    @Test
    void guessingIsThrottledEvenWhenTheEleventhGuessIsRight() {
        Member member = site.member("Theo Throttle");
        for (int i = 0; i < 10; i++) {
            assertThat(signIn(site.stranger(), member.email(), "guess " + i).problems())
                    .contains("is wrong");
        }
        assertThat(signIn(site.stranger(), member.email(), Site.PASSWORD).problems())
                .contains("too many attempts");
    }

    @Test
    void uploadsAreLimitedForEachAccount() throws Exception {
        Scenario study = new Scenario().testing();
        String id = site.sql("select id from account where email = '"
                        + study.supervisor(1).email() + "'")
                .get(0);
        String key = " where key_hash = encode(sha256('upload " + id + "'), 'hex')";
        study.upload(1, study.results(1)).ok();
        try {
            assertThat(site.sql("update throttle set attempts = 399" + key + " returning attempts"))
                    .hasSize(1);

            study.upload(1, study.results(1)).ok();
            assertThat(study.upload(1, study.results(1)).problems()).contains("too many attempts");
            assertThat(study.supervisor(1)
                            .post(study.url + "/discussion", "cells", "pasted")
                            .status())
                    .as("from no page")
                    .isEqualTo(422);
            study.upload(2, study.results(2)).ok();
        } finally {
            site.sql("delete from throttle" + key);
        }
    }

    @Test
    void resetLinksAreLimitedForEachAddress() {
        List<String> problems = Stream.generate(() -> site.stranger()
                        .get("/password")
                        .press("Send the link", "email", "flooded@example.org")
                        .problems())
                .limit(4)
                .toList();

        assertThat(problems.subList(0, 3)).containsOnly("");
        assertThat(problems.get(3)).contains("too many attempts");
    }

    @Test
    void aFormSurvivesASecondTabButNotAMissingToken() {
        Member member = site.member("Tabitha Tabs");
        Screen first = member.get("/account");
        member.get("/account").press("Save the name", "name", "Second Tab").ok();
        assertThat(first.press("Save the name", "name", "First Tab").ok().value("name"))
                .isEqualTo("First Tab");

        Screen refused = member.client().post("/account/name", Map.of("name", "No Token"));
        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.text()).contains("This form has expired");
        assertThat(member.get("/account").value("name")).isEqualTo("First Tab");
    }

    @Test
    void inputOutlivesASignInThatRanOut() {
        Member member = site.member("Ezra Expired");
        Screen form = member.get("/new-study");
        member.client().copy().get("/").press("Sign out");
        Screen back = form.press("Create the study", "title", "A long title")
                .press("Sign in", "email", member.email(), "password", Site.PASSWORD);
        assertThat(back.value("title")).isEqualTo("A long title");
    }

    @Test
    void anAdministratorSeesNoStudyAndIsAnswerableToTheOwner() {
        Member member = site.member("Susan Suspended");
        String study = member.get("/new-study")
                .press("Create the study", "title", "Private")
                .path();
        assertThat(site.administrator.get(study).status()).isEqualTo(404);
        assertThat(member.get("/admin/accounts").status()).isEqualTo(403);

        site.administrator
                .get("/admin/accounts")
                .follow(member.name())
                .press("Save the rights", "suspended", "yes")
                .ok();
        assertThat(member.get("/").path()).isEqualTo("/sign-in");
        assertThat(site.mail.await(member.email(), "An administrator changed").text())
                .contains("Ada Admin", "suspended");
    }

    @Test
    void anAdministratorHandsARoleOver() {
        Member leaver = site.member("Lee Leaver");
        Member successor = site.member("Nell Next");
        String study = leaver.get("/new-study")
                .press("Create the study", "title", "Handed on")
                .path();
        Screen page = site.administrator.get("/admin/accounts").follow(leaver.name());
        page.press(
                        "Hand over",
                        "membership",
                        page.html().selectFirst("option:contains(Handed on)").val(),
                        "successor",
                        page.html().selectFirst("option:contains(Nell)").val())
                .ok();
        assertThat(leaver.get(study).status()).isEqualTo(404);
        assertThat(successor.get(study + "/laboratories").status()).isEqualTo(200);
    }
}
