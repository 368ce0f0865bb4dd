package interlab.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import interlab.testing.Screen;
import interlab.testing.Site;
import interlab.testing.Site.Member;
import java.util.UUID;

/** A program with a person's token, and no cookies. */
record Program(Site site, String token) {
    private static final JsonMapper JSON = new JsonMapper();

    static Program of(Site site, Member member) {
        return named(site, member, UUID.randomUUID().toString());
    }

    static Program named(Site site, Member member, String name) {
        return new Program(
                site,
                member.get("/account")
                        .press("Make the token", "tokenName", name)
                        .ok()
                        .html()
                        .selectFirst("#link")
                        .val());
    }

    Screen get(String path) {
        return site.stranger().call("/api/v1" + path, null, "Authorization", "Bearer " + token);
    }

    Screen post(String path, String key, String body) {
        return site.stranger()
                .call(
                        "/api/v1" + path,
                        body,
                        "Authorization",
                        "Bearer " + token,
                        "Content-Type",
                        "application/json",
                        "Idempotency-Key",
                        key);
    }

    static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            throw new AssertionError("Not JSON: " + text, e);
        }
    }

    static JsonNode answer(int status, Screen screen) {
        assertThat(screen.status()).as(screen.source()).isEqualTo(status);
        assertThat(screen.header("Content-Type"))
                .startsWith(status < 400 ? "application/json" : "application/problem+json");
        return json(screen.source());
    }

    /** The words of an error. */
    static String problem(int status, Screen screen) {
        JsonNode problem = answer(status, screen);
        assertThat(problem.get("status").intValue()).isEqualTo(status);
        return problem.get("detail").textValue();
    }
}
