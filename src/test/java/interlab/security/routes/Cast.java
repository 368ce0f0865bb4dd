package interlab.security.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import interlab.testing.Client;
import interlab.testing.Scenario;
import interlab.testing.Site;
import interlab.testing.Site.Member;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** Sends a request as one of the people. Unlike a {@link Client} it follows no redirect, which would hide the answer. */
final class Cast implements AutoCloseable {
    private static final String TOKEN_NAME = "Every route";
    /** Well formed, so that the phase is looked at, but for a unit that nobody has. */
    private static final String SUBMISSION = """
            {"testedOn": "2025-03-04", "operator": "Olive", "complete": false,
             "results": [{"label": "Z0", "replicate": 1, "property": "Glucose", "value": "1"}]}""";

    private record Credentials(String cookies, String csrf, String token) {}

    private final Site site = Site.shared();
    private final Map<Who, Credentials> people = new EnumMap<>(Who.class);

    Cast(Scenario study) {
        Member other = site.member("Otto Otherstudy");
        other.get("/new-study")
                .press("Create the study", "title", "Another study", "practice", "e691")
                .ok();
        Member stranger = site.member("Stella Stranger");
        site.administrator
                .get("/admin/accounts")
                .follow(stranger.name())
                .press("Save the rights", "creates", null, "advises", null)
                .ok();
        Map.of(
                        Who.COORDINATOR, study.coordinator,
                        Who.STATISTICIAN, study.statistician,
                        Who.ADVISOR, study.advisor,
                        Who.TASK_GROUP, study.taskGroup,
                        Who.SUPERVISOR, study.supervisor(1),
                        Who.OTHER_SUPERVISOR, study.supervisor(2),
                        Who.OTHER_COORDINATOR, other,
                        Who.ADMINISTRATOR, site.administrator,
                        Who.STRANGER, stranger)
                .forEach((who, member) -> people.put(who, credentials(member.client(), token(member))));
        people.put(Who.SIGNED_OUT, credentials(site.stranger(), ""));
    }

    static String token(Member member) {
        return member.get("/account")
                .press("Make the token", "tokenName", TOKEN_NAME)
                .ok()
                .html()
                .selectFirst("#link")
                .val();
    }

    private static Credentials credentials(Client client, String token) {
        client.get("/sign-in");
        String cookies = client.get("/sign-in")
                .response()
                .request()
                .headers()
                .firstValue("Cookie")
                .orElseThrow();
        return new Credentials(cookies, cookies.replaceFirst(".*interlab_csrf=([^;]*).*", "$1"), token);
    }

    Reply send(Who who, String method, String address, String fields) throws IOException {
        Credentials person = people.get(who);
        HttpURLConnection http = (HttpURLConnection)
                URI.create(site.portal.url()).resolve(address).toURL().openConnection();
        http.setInstanceFollowRedirects(false);
        http.setReadTimeout(180_000);
        http.setRequestMethod(method);
        http.setRequestProperty("Accept", "text/html,*/*");
        boolean api = address.startsWith("/api/");
        if (!api) {
            http.setRequestProperty("Cookie", person.cookies());
        } else if (who != Who.SIGNED_OUT) {
            http.setRequestProperty("Authorization", "Bearer " + person.token());
        }
        if (!method.equals("GET")) {
            http.setRequestProperty("Content-Type", api ? "application/json" : "application/x-www-form-urlencoded");
            http.setRequestProperty("Idempotency-Key", "every-route");
            http.setDoOutput(true);
            http.getOutputStream().write((api ? SUBMISSION : "_csrf=" + person.csrf() + fields).getBytes(UTF_8));
        }
        int status = http.getResponseCode();
        try (InputStream body = status < 400 ? http.getInputStream() : http.getErrorStream()) {
            return new Reply(
                    address,
                    status,
                    Objects.toString(http.getHeaderField("Location"), ""),
                    body == null ? "" : new String(body.readAllBytes(), UTF_8));
        }
    }

    /** Other tests share these accounts. */
    @Override
    public void close() throws SQLException, IOException {
        site.sql("delete from api_token where name = '" + TOKEN_NAME + "'");
    }
}
