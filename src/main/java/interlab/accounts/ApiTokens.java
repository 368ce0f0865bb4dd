package interlab.accounts;

import interlab.audit.AuditTrail;
import interlab.audit.Author;
import interlab.forms.Refusal;
import interlab.mail.Outbox;
import interlab.platform.Digests;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.util.List;
import java.util.UUID;

/** Makes and revokes a person's tokens. The owner is mailed, in case someone else was at their browser. */
@ApplicationScoped
class ApiTokens {
    /** Lets a person or a scanner recognize a token that has gone astray. */
    private static final String PREFIX = "interlab_";

    private static final int MOST = 20;

    private final AuditTrail audit;
    private final Outbox outbox;
    private final Clock clock;

    ApiTokens(AuditTrail audit, Outbox outbox, Clock clock) {
        this.audit = audit;
        this.outbox = outbox;
        this.clock = clock;
    }

    /** Returns the secret, which nothing keeps. */
    String make(Account account, String name) {
        List<ApiToken> held = held(account);
        if (held.stream().anyMatch(token -> token.name().equalsIgnoreCase(name))) {
            throw new Refusal(
                    "tokenName",
                    "You have a token named “" + name + "” already. Choose another name, or revoke that one first.");
        }
        if (held.size() >= MOST) {
            throw new Refusal("tokenName", "You have " + MOST + " tokens. Revoke one that you no longer use.");
        }
        String secret = PREFIX + Digests.newSecret();
        new ApiToken(account, name, secret, clock.instant()).persist();
        audit.ofAccount(account.id(), account.author(), "Made the API token “" + name + "”");
        outbox.write(
                null,
                account.email(),
                "A new API token for your Interlab account",
                "The token “" + name + "” was made for your account. A program that has it can read your studies and"
                        + " send results as you.\n\nIf you did not make it, revoke it and change your password here:",
                "/account");
        return secret;
    }

    /** A double click finds nothing left to do. */
    void revoke(Account account, UUID id) {
        held(account).stream().filter(token -> token.id().equals(id)).forEach(token -> {
            revoke(account.author(), account, token);
            outbox.write(
                    null,
                    account.email(),
                    "An API token of your Interlab account is revoked",
                    "The token “" + token.name() + "” no longer works. Your other tokens are listed here:",
                    "/account");
        });
    }

    /** For good, so that lifting a suspension does not bring back a token that someone else may hold. */
    void revokeAll(Account administrator, Account account) {
        held(account).forEach(token -> revoke(administrator.author(), account, token));
    }

    private void revoke(Author author, Account account, ApiToken token) {
        token.delete();
        audit.ofAccount(account.id(), author, "Revoked the API token “" + token.name() + "”");
    }

    /** Changes to one person's tokens take turns. */
    private static List<ApiToken> held(Account account) {
        return ApiToken.of(Account.locked(account.id()));
    }
}
