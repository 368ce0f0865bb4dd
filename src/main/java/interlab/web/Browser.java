package interlab.web;

import interlab.platform.Settings;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import jakarta.ws.rs.core.Response;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The other end of this request: its cookies, the page it asked for and where to send it next. */
@Named
@RequestScoped
public class Browser {
    private static final String DONE = "interlab_done";
    private static final Pattern LOCAL_PATH = Pattern.compile("/(?!/)[A-Za-z0-9/._~%=&?+-]*");

    private final RoutingContext routing;
    private final Settings settings;
    private boolean unsentMail;

    Browser(RoutingContext routing, Settings settings) {
        this.routing = routing;
        this.settings = settings;
    }

    /** Keeps a redirect inside the portal. */
    public static String local(@Nullable String path) {
        return path != null && LOCAL_PATH.matcher(path).matches() ? path : "/";
    }

    public static Response redirect(String path) {
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", path)
                .build();
    }

    /** For a method that shows a page or redirects. */
    public static Response show(TemplateInstance page) {
        return Response.ok(page, "text/html;charset=UTF-8").build();
    }

    /** Redirects to a page that then says what was done. */
    public Response done(String path, String message) {
        String text = message + (unsentMail ? " No mail goes out, so tell those concerned yourself." : "");
        setCookie(DONE, URLEncoder.encode(text, StandardCharsets.UTF_8), Duration.ofMinutes(1));
        return redirect(path);
    }

    /** For a request that would have sent mail, had the portal a mail server. */
    public void noteUnsentMail() {
        unsentMail = true;
    }

    /** The message left by {@link #done}, once. */
    public String takeMessage() {
        String message = cookie(DONE).orElse("");
        if (!message.isEmpty()) {
            setCookie(DONE, "", Duration.ZERO);
        }
        try {
            return URLDecoder.decode(message, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return "";
        }
    }

    /** This page's address, to which a refused form comes back. */
    public String page() {
        return routing.request().uri().replaceAll("[?&]kept=[^&]*", "");
    }

    String request() {
        return routing.request().method() + " " + routing.normalizedPath();
    }

    /** Whether a program is asking, which has no use for a page. */
    public boolean atApi() {
        return (routing.normalizedPath() + "/").startsWith("/api/");
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(routing.request().getHeader(name));
    }

    public boolean posted() {
        return routing.request().method().name().equals("POST");
    }

    /** Whether the form has a file or pasted cells. */
    public boolean sentSheet() {
        return header("Content-Type")
                        .filter(type -> type.startsWith("multipart/"))
                        .isPresent()
                || PostedForms.current().checked("cells");
    }

    public String address() {
        return routing.request().remoteAddress().hostAddress();
    }

    Optional<String> query(String name) {
        return routing.queryParam(name).stream().findFirst();
    }

    public Optional<String> cookie(String name) {
        return Optional.ofNullable(routing.request().getCookie(name)).map(Cookie::getValue);
    }

    public void setCookie(String name, String value, Duration life) {
        // Lax, because Strict signs out people who follow a link from webmail.
        routing.response()
                .addCookie(Cookie.cookie(name, value)
                        .setPath("/")
                        .setHttpOnly(true)
                        .setSecure(settings.secure())
                        .setSameSite(CookieSameSite.LAX)
                        .setMaxAge(life.toSeconds()));
    }
}
