package interlab.mail;

import interlab.platform.Digests;
import interlab.platform.Settings;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.Mailer;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.hibernate.Timeouts;
import org.hibernate.jpa.SpecHints;
import org.jboss.logging.Logger;

/** Delivers the outbox over SMTP. After a crash a mail may go twice, under one Message-ID, but none is lost. */
@ApplicationScoped
class Courier {
    private static final Logger LOG = Logger.getLogger(Courier.class);

    private record Claimed(UUID id, Mail mail) {}

    private final Mailer mailer;
    private final Outbox outbox;
    private final Settings settings;
    private final Clock clock;

    Courier(Mailer mailer, Outbox outbox, Settings settings, Clock clock) {
        this.mailer = mailer;
        this.outbox = outbox;
        this.settings = settings;
        this.clock = clock;
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void deliver() {
        if (!settings.smtp()) {
            return;
        }
        for (Optional<Claimed> next = claim(); next.isPresent(); next = claim()) {
            try {
                mailer.send(next.get().mail());
            } catch (RuntimeException e) {
                LOG.warnf("A mail could not be sent and will be tried again: %s", cause(e));
                settle(next.get(), mail -> mail.postpone(cause(e), clock.instant()));
                continue;
            }
            settle(next.get(), mail -> mail.sent(clock.instant()));
        }
    }

    @Transactional
    Optional<Claimed> claim() {
        Instant now = clock.instant();
        while (true) {
            OutgoingMail mail = OutgoingMail.find("state = WAITING and nextAttemptAt <= ?1 order by writtenAt", now)
                    .withLock(LockModeType.PESSIMISTIC_WRITE)
                    .withHint(SpecHints.HINT_SPEC_LOCK_TIMEOUT, Timeouts.SKIP_LOCKED_MILLI)
                    .firstResult();
            if (mail == null) {
                return Optional.empty();
            }
            if (!mail.stale(now)) {
                mail.claim(now);
                String messageId =
                        "<" + mail.id() + "@" + URI.create(settings.url()).getHost() + ">";
                return Optional.of(new Claimed(
                        mail.id(),
                        Mail.withText(mail.recipient(), mail.subject(), outbox.compose(mail) + "\n")
                                .addHeader("Message-ID", messageId)
                                .addHeader("Auto-Submitted", "auto-generated")));
            }
            mail.giveUp();
        }
    }

    @Transactional
    void settle(Claimed claimed, Consumer<OutgoingMail> outcome) {
        outcome.accept(OutgoingMail.findById(claimed.id(), LockModeType.PESSIMISTIC_WRITE));
    }

    private static String cause(Throwable failure) {
        Throwable cause = failure.getCause();
        // A spam filter may quote the link that it objects to.
        return cause != null
                ? cause(cause)
                : Digests.withoutSecrets(Objects.toString(failure.getMessage(), failure.toString()));
    }
}
