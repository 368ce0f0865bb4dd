package interlab.accounts;

import interlab.platform.Digests;
import interlab.web.Browser;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import jakarta.ws.rs.ForbiddenException;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The person behind this request, if they are signed in. */
@Named
@RequestScoped
public class Visitor {
    private static final String COOKIE = "interlab_session";

    /** What the page shell shows of the visitor. */
    public record Badge(String name, String email, boolean administrator) {}

    static final class SignInRequired extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Browser browser;
    private final Clock clock;
    private @Nullable Badge badge;

    Visitor(Browser browser, Clock clock) {
        this.browser = browser;
        this.clock = clock;
    }

    public Optional<Account> signedIn() {
        Optional<Account> account = browser.cookie(COOKIE).flatMap(token -> SignIn.account(token, clock.instant()));
        badge = account.map(found ->
                        new Badge(found.name(), found.email(), found.rights().administrator()))
                .orElse(null);
        return account;
    }

    public Account account() {
        return signedIn().orElseThrow(SignInRequired::new);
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
        revoke();
        SignIn.delete("expiresAt < ?1", clock.instant());
        String token = Digests.newSecret();
        new SignIn(token, account, clock.instant()).persist();
        browser.setCookie(COOKIE, token, SignIn.LIFE);
    }

    void signOut() {
        revoke();
        browser.setCookie(COOKIE, "", Duration.ZERO);
    }

    private void revoke() {
        browser.cookie(COOKIE).ifPresent(token -> SignIn.deleteById(Digests.of(token)));
    }
}
