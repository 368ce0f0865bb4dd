package interlab.api;

import static interlab.api.Program.answer;
import static interlab.api.Program.problem;
import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Screen;
import interlab.testing.Site;
import interlab.testing.Site.Member;
import java.util.List;
import org.junit.jupiter.api.Test;

class TokensIT {
    private final Site site = Site.shared();
    private final Member owner = site.member("Toni Token");

    @Test
    void aTokenIsShownOnceAndWorksUntilItIsRevoked() throws Exception {
        Program program = Program.named(site, owner, "<b>LIMS</b>");
        assertThat(owner.get("/account").text()).contains("Made the API token “<b>LIMS</b>”", "Never used");
        assertThat(answer(200, program.get("/studies")).get("studies")).isEmpty();
        assertThat(owner.get("/account").source()).contains("Last used").doesNotContain(program.token());
        assertThat(site.mail.await(owner.email(), "A new API token").text()).doesNotContain(program.token());
        assertThat(site.sql("select t::text from api_token t").toString())
                .contains("LIMS")
                .doesNotContain(program.token());
        Screen twice = owner.get("/account").press("Make the token", "tokenName", "<b>lims</b>");
        assertThat(twice.problems()).contains("Choose another name");
        assertThat(twice.value("tokenName")).isEqualTo("<b>lims</b>");

        site.administrator.post(owner.get("/account")
                .html()
                .selectFirst("form[action$=revocation]")
                .attr("action"));
        answer(200, program.get("/studies"));
        assertThat(owner.get("/account").press("Revoke: <b>LIMS</b>").text()).contains("Revoked the API token");
        assertThat(problem(401, program.get("/studies"))).contains("revoked", "account page");
        site.mail.await(owner.email(), "is revoked");
    }

    @Test
    void aSuspensionEndsATokenForGood() {
        Program program = Program.of(site, site.member("Sue Spended"));
        String page = site.administrator.get("/admin/accounts").link("Sue Spended");
        site.administrator
                .get(page)
                .press("Save the rights", "suspended", "yes")
                .ok();
        problem(401, program.get("/studies"));
        site.administrator.get(page).press("Save the rights", "suspended", null).ok();
        problem(401, program.get("/studies"));
    }

    @Test
    void theApiTakesNoCookieAndThePagesTakeNeitherTokenNorJson() {
        Screen byCookie = owner.get("/api/v1/studies");
        assertThat(problem(401, byCookie)).contains("Authorization: Bearer");
        assertThat(byCookie.header("WWW-Authenticate")).isEqualTo("Bearer");
        String token = Program.of(site, site.administrator).token();
        assertThat(site.stranger()
                        .call("/account", null, "Authorization", "Bearer " + token)
                        .path())
                .isEqualTo("/sign-in");

        for (String type : List.of("application/json", "text/plain", "Application/X-WWW-Form-Urlencoded")) {
            assertThat(owner.client()
                            .call("/sign-out", "{}", "Content-Type", type)
                            .status())
                    .as(type)
                    .isEqualTo(400);
        }
        assertThat(owner.client().call("/sign-out", "").status()).isEqualTo(400);
        assertThat(owner.get("/account").path()).isEqualTo("/account");
    }
}
