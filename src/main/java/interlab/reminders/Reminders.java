package interlab.reminders;

import interlab.audit.Author;
import interlab.mail.Link;
import interlab.mail.Links;
import interlab.mail.Outbox;
import interlab.mail.OutgoingMail;
import interlab.platform.Settings;
import interlab.study.Access;
import interlab.study.Journal;
import interlab.study.Phase;
import interlab.study.Study;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jboss.logging.Logger;

/** Sends what is due. Nodes take turns on the study's row, so the second finds the first one's reminders. */
@ApplicationScoped
class Reminders {
    private static final Logger LOG = Logger.getLogger(Reminders.class);
    private static final Author PORTAL = new Author(null, "Interlab");
    private static final Duration INTERVAL = Duration.ofMinutes(10);

    private final AtomicLong lastInterval = new AtomicLong();
    private final Outbox outbox;
    private final Links links;
    private final Journal journal;
    private final Settings settings;

    Reminders(Outbox outbox, Links links, Journal journal, Settings settings) {
        this.outbox = outbox;
        this.links = links;
        this.journal = journal;
        this.settings = settings;
    }

    /** The scheduler has a clock of its own, so the portal's clock decides when an interval begins. */
    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sweep() {
        Instant now = journal.now();
        long interval = now.getEpochSecond() / INTERVAL.toSeconds();
        if (lastInterval.getAndSet(interval) == interval || !settings.mailArrives()) {
            return;
        }
        for (long study : QuarkusTransaction.requiringNew().call(Reminders::candidates)) {
            try {
                // A look without the lock first, since most studies have nothing due.
                if (QuarkusTransaction.requiringNew().call(() -> hasWork(Study.findById(study), now))) {
                    QuarkusTransaction.requiringNew().run(() -> remind(Access.lock(study), now));
                }
            } catch (RuntimeException e) {
                LOG.errorf(e, "The reminders of study %d failed and will be tried again", study);
            }
        }
        LOG.debugf("Reminders are done up to %s", now);
    }

    /** A closed study may still have a reminder that is held up. */
    private static List<Long> candidates() {
        return Study.getEntityManager()
                .createQuery(
                        "select s.id from Study s where s.phase in ?1 or s.id in (select m.studyId from OutgoingMail m"
                                + " where m.state = ?2 and m.lastError != '') order by s.id",
                        Long.class)
                .setParameter(
                        1, Arrays.stream(Phase.values()).filter(Phase::open).toList())
                .setParameter(2, OutgoingMail.State.WAITING)
                .getResultList();
    }

    private boolean hasWork(Study study, Instant now) {
        Standing standing = Standing.of(study, links, now);
        return !standing.due().isEmpty() || !standing.overtaken().isEmpty();
    }

    private void remind(Study study, Instant now) {
        Standing standing = Standing.of(study, links, now);
        for (OutgoingMail mail : standing.overtaken()) {
            mail.withdraw();
            journal.confide(
                    study,
                    PORTAL,
                    "Withdrew a reminder to " + mail.recipient(),
                    "It was no longer needed when it could not be delivered.");
        }
        for (Occasion occasion : standing.due()) {
            for (String recipient : occasion.recipients()) {
                OutgoingMail mail = write(study, occasion, recipient);
                if (OutgoingMail.lastRestore()
                        .filter(restored -> occasion.due(study, restored))
                        .isPresent()) {
                    mail.holdBack();
                }
                new Reminder(study, occasion, mail).persist();
            }
            journal.confide(
                    study,
                    PORTAL,
                    "Reminded " + occasion.addressee(),
                    occasion.kind().label());
        }
    }

    private OutgoingMail write(Study study, Occasion occasion, String recipient) {
        if (occasion.answer() instanceof Occasion.Answer.ByLink invited) {
            return outbox.write(
                    study.id(),
                    recipient,
                    occasion.subject(study),
                    occasion.text(),
                    links.create(Link.Purpose.INVITATION, invited.invitationId()));
        }
        return outbox.write(
                study.id(),
                recipient,
                occasion.subject(study),
                occasion.text(),
                ((Occasion.Answer.OnPage) occasion.answer()).path());
    }
}
