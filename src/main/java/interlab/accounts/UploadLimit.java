package interlab.accounts;

import interlab.forms.Refusal;
import interlab.web.Browser;
import interlab.web.ProblemDetails;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Priorities;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;

/** Limits what one account can have stored and parsed: files, pasted sheets and the API's submissions. */
@Singleton
public final class UploadLimit {
    /** Room for a coordinator who sends each of 80 laboratories' sheets several times. */
    private static final int UPLOADS = 400;

    private final Visitor visitor;
    private final Throttle throttle;
    private final Browser browser;

    UploadLimit(Visitor visitor, Throttle throttle, Browser browser) {
        this.visitor = visitor;
        this.throttle = throttle;
        this.browser = browser;
    }

    /**
     * After the form is read, so that a refusal can keep it, and after the CSRF check, whose token the error page needs.
     * Filters that read the form run in reverse order of priority.
     */
    @ServerRequestFilter(priority = Priorities.USER - 1)
    @WithFormRead
    void count() {
        if (browser.posted() && (browser.atApi() || browser.sentSheet())) {
            QuarkusTransaction.requiringNew()
                    .call(() -> (browser.atApi()
                                    ? Optional.of(visitor.identifyByToken().owner())
                                    : visitor.signedIn())
                            .map(Account::id))
                    .ifPresent(account -> attempt("upload " + account));
        }
    }

    private void attempt(String key) {
        try {
            throttle.attempt(key, UPLOADS);
        } catch (Refusal refusal) {
            // A program has to tell "later" from "wrong".
            throw browser.atApi()
                    ? ProblemDetails.failure(429, refusal.problems().get(0).message())
                    : refusal;
        }
    }
}
