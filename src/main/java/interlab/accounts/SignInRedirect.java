package interlab.accounts;

import interlab.forms.Problem;
import interlab.web.Browser;
import interlab.web.Kept;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Sends a stranger to sign in and back again. A form whose sign-in ran out keeps its input. */
@Singleton
public final class SignInRedirect {
    private final Browser browser;
    private final Kept kept;

    SignInRedirect(Browser browser, Kept kept) {
        this.browser = browser;
        this.kept = kept;
    }

    @ServerExceptionMapper(Visitor.SignInRequired.class)
    Response toSignIn() {
        String next = browser.posted()
                ? kept.keep(List.of(
                                new Problem("", "You had been signed out, so nothing was saved. Send the form again.")))
                        .orElse("/")
                : browser.page();
        return Browser.redirect(
                next.equals("/") ? "/sign-in" : "/sign-in?next=" + URLEncoder.encode(next, StandardCharsets.UTF_8));
    }
}
