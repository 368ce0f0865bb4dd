package interlab.accounts;

import interlab.platform.Digests;
import interlab.platform.Settings;
import interlab.web.Browser;
import interlab.web.ProblemDetails;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The person behind this request, if they are signed in. */
@Named
@RequestScoped
public class Visitor {
    private static final String COOKIE = "interlab_session";
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+) *");

    /** What the page shell shows of the visitor. */
    public record Badge(String name, String email, boolean administrator) {}

    static final class SignInRequired extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Browser browser;
    private final Settings settings;
    private final Clock clock;
    private @Nullable Badge badge;
    private @Nullable ApiToken token;

    Visitor(Browser browser, Settings settings, Clock clock) {
        this.settings = settings;
        this.browser = browser;
        this.clock = clock;
    }

    public Optional<Account> signedIn() {
        Optional<Account> account =
                browser.cookie(COOKIE).flatMap(secret -> SignIn.account(secret, settings.keycloak(), clock.instant()));
        badge = account.map(found ->
                        new Badge(found.name(), found.email(), found.rights().administrator()))
                .orElse(null);
        return account;
    }

    public Account account() {
        return token != null ? token.owner() : signedIn().orElseThrow(SignInRequired::new);
    }

    /** From here on the visitor is the owner of the request's token, whatever its cookies say. Only the API calls this. */
    public ApiToken identifyByToken() {
        String secret = browser.header("Authorization")
                .map(BEARER::matcher)
                .filter(Matcher::matches)
                .map(header -> header.group(1))
                .orElseThrow(() -> unknown("The request has no token. Send the header “Authorization: Bearer TOKEN”."));
        ApiToken found =
                ApiToken.live(secret).orElseThrow(() -> unknown("The token is revoked or was not copied whole."));
        if (settings.keycloak() && !Identity.exists(found.owner())) {
            throw ProblemDetails.failure(401, "The token works again once its owner has signed in through Keycloak.");
        }
        if (token == null) {
            found.usedOn(LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC));
        }
        token = found;
        return found;
    }

    private static WebApplicationException unknown(String cause) {
        return ProblemDetails.failure(401, cause + " You can make a token on your account page, /account.");
    }

    public Account administrator() {
        Account account = account();
        if (!account.rights().administrator()) {
            throw new ForbiddenException("Only a site administrator can manage accounts.");
        }
        return account;
    }

    /** Never asks the database, so that an error page can be shown without one. */
    public @Nullable Badge badge() {
        return badge;
    }

    public void signIn(Account account) {
        signIn(account, null);
    }

    /** For every page that takes or sets a password. */
    void requirePasswords() {
        if (settings.keycloak()) {
            throw new NotFoundException();
        }
    }

    void signIn(Account account, @Nullable String keycloakSession) {
        revoke();
        SignIn.delete("expiresAt < ?1", clock.instant());
        String secret = Digests.newSecret();
        new SignIn(secret, account, keycloakSession, clock.instant()).persist();
        browser.setCookie(COOKIE, secret, SignIn.LIFE);
    }

    void signOut() {
        revoke();
        browser.setCookie(COOKIE, "", Duration.ZERO);
    }

    private void revoke() {
        browser.cookie(COOKIE).ifPresent(secret -> SignIn.deleteById(Digests.of(secret)));
    }
}
