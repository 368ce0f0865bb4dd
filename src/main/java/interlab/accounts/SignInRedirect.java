package interlab.accounts;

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
                ? kept.keep(List.of(new Problem("", "You had been signed out, so nothing was saved. Send the form again.")))
                        .orElse("/")
                : browser.page();
        return Browser.redirect(
                next.equals("/") ? "/sign-in" : "/sign-in?next=" + URLEncoder.encode(next, StandardCharsets.UTF_8));
    }
}
