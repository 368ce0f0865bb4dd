package interlab.accounts;

import interlab.forms.Refusal;
import interlab.platform.Digests;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/** Counts attempts in the database, before they are judged, so that parallel guesses cannot slip through. */
@ApplicationScoped
class Throttle {
    private static final Duration WINDOW = Duration.ofMinutes(15);

    private final EntityManager database;
    private final Clock clock;

    Throttle(EntityManager database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Call this outside the request's transaction: the count has to outlive a refusal. */
    @Transactional(value = Transactional.TxType.REQUIRES_NEW, dontRollbackOn = Refusal.class)
    void attempt(String key, int limit) {
        Instant now = clock.instant();
        database.createNativeQuery("delete from throttle where ends_at <= ?1")
                .setParameter(1, now)
                .executeUpdate();
        Number attempts = (Number) database.createNativeQuery("insert into throttle values (?1, ?2, 1) on conflict"
                        + " (key_hash) do update set attempts = throttle.attempts + 1 returning attempts")
                .setParameter(1, Digests.of(key))
                .setParameter(2, now.plus(WINDOW))
                .getSingleResult();
        if (attempts.intValue() > limit) {
            throw new Refusal(
                    "There have been too many attempts. Wait " + WINDOW.toMinutes() + " minutes and try again.");
        }
    }

    /** Takes back an attempt that succeeded. */
    void forgive(String key) {
        database.createNativeQuery("update throttle set attempts = attempts - 1 where key_hash = ?1")
                .setParameter(1, Digests.of(key))
                .executeUpdate();
    }

    void clear(String key) {
        database.createNativeQuery("delete from throttle where key_hash = ?1")
                .setParameter(1, Digests.of(key))
                .executeUpdate();
    }

    static String signIn(String email) {
        return "sign-in " + email;
    }
}
