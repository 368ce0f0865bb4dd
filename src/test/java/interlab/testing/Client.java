package interlab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import interlab.forms.Upload;
import java.io.ByteArrayOutputStream;
import java.net.HttpCookie;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** One person's browser without JavaScript. */
public final class Client {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String BOUNDARY = "a-boundary-that-no-file-has";

    private final HttpClient http;
    private final URI base;
    private final Map<String, String> cookies = new ConcurrentHashMap<>();

    public Client(String url) {
        base = URI.create(url);
        http = url.startsWith("https:")
                ? HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .sslContext(Certificate.trusting())
                        .build()
                : HTTP;
    }

    /** Another browser with a copy of this one's cookies. */
    public Client copy() {
        Client copy = new Client(base.toString());
        copy.cookies.putAll(cookies);
        return copy;
    }

    public Screen get(String path) {
        return send(HttpRequest.newBuilder(base.resolve(path.replaceFirst("#.*", ""))));
    }

    /** Sends fields without a page that offers them, as a stale tab would. */
    public Screen post(String path, Object... namesAndValues) {
        if (!cookies.containsKey("interlab_csrf")) {
            get("/sign-in");
        }
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("_csrf", cookies.get("interlab_csrf")));
        for (int i = 0; i < namesAndValues.length; i += 2) {
            fields.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return post(path, fields);
    }

    public Screen post(String path, Map<String, Object> fields) {
        HttpRequest.Builder request = HttpRequest.newBuilder(base.resolve(path));
        if (fields.values().stream().anyMatch(Upload.class::isInstance)) {
            return send(request.header("Content-Type", "multipart/form-data; boundary=" + BOUNDARY)
                    .POST(HttpRequest.BodyPublishers.ofByteArray(multipart(fields))));
        }
        String body = fields.entrySet().stream()
                .map(field -> URLEncoder.encode(field.getKey(), UTF_8) + "="
                        + URLEncoder.encode(field.getValue().toString(), UTF_8))
                .collect(Collectors.joining("&"));
        return send(request.header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    /** A request as a program makes it, with any cookies that this client has. A null body makes it a GET. */
    public Screen call(String path, String body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(base.resolve(path));
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        return send(body == null ? request : request.POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    private static byte[] multipart(Map<String, Object> fields) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        fields.forEach((name, value) -> {
            String file = value instanceof Upload upload
                    ? "; filename=\"" + upload.name() + "\"\r\nContent-Type: application/octet-stream"
                    : "";
            body.writeBytes(
                    ("--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + name + "\"" + file + "\r\n\r\n")
                            .getBytes(UTF_8));
            body.writeBytes(
                    value instanceof Upload upload
                            ? upload.content()
                            : value.toString().getBytes(UTF_8));
            body.writeBytes("\r\n".getBytes(UTF_8));
        });
        body.writeBytes(("--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
        return body.toByteArray();
    }

    private Screen send(HttpRequest.Builder request) {
        if (!cookies.isEmpty()) {
            request.header(
                    "Cookie",
                    cookies.entrySet().stream()
                            .map(each -> each.getKey() + "=" + each.getValue())
                            .collect(Collectors.joining("; ")));
        }
        HttpResponse<byte[]> response = http.sendAsync(
                        request.header("Accept", "text/html,*/*")
                                .timeout(Duration.ofMinutes(3))
                                .build(),
                        HttpResponse.BodyHandlers.ofByteArray())
                .join();
        for (String header : response.headers().allValues("Set-Cookie")) {
            HttpCookie cookie = HttpCookie.parse(header).get(0);
            cookies.compute(cookie.getName(), (name, old) -> cookie.getValue().isEmpty() ? null : cookie.getValue());
        }
        return response.headers().firstValue("Location").map(this::get).orElseGet(() -> new Screen(this, response));
    }
}
