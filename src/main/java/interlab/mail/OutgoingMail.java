package interlab.mail;

import interlab.platform.Digests;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A mail to one person, so that no list of recipients can reveal who takes part. */
@Entity
public class OutgoingMail extends PanacheEntityBase {
    public enum State {
        WAITING,
        SENT,
        FAILED,
        WITHDRAWN
    }

    public static final String HELD_BACK =
            "The portal was restored from a backup, and this mail may have gone out before that.";

    /** Longer than a send can take, so that no other node picks the mail up meanwhile. */
    private static final Duration LEASE = Duration.ofMinutes(2);

    private static final Duration PATIENCE = Duration.ofDays(5);

    @Id
    private UUID id;

    @Column
    private @Nullable Long studyId;

    private String recipient;
    private String subject;
    private String body;
    private @Nullable UUID linkId;
    private Instant writtenAt;

    @Enumerated(EnumType.STRING)
    private State state = State.WAITING;

    private int attempts;

    private Instant nextAttemptAt;
    private Instant giveUpAt;
    private @Nullable Instant sentAt;

    private String lastError = "";

    protected OutgoingMail() {}

    OutgoingMail(
            @Nullable Long studyId, String recipient, String subject, String body, @Nullable UUID linkId, Instant now) {
        this.studyId = studyId;
        this.id = UUID.randomUUID();
        this.recipient = recipient;
        this.subject = subject.replaceAll("[\\s\\p{Cc}]+", " ");
        this.body = body;
        this.linkId = linkId;
        this.writtenAt = now;
        this.nextAttemptAt = now;
        this.giveUpAt = now.plus(PATIENCE);
    }

    /** Newest first. */
    public static PanacheQuery<OutgoingMail> ofStudy(long studyId, State state) {
        return find("studyId = ?1 and state = ?2 order by coalesce(sentAt, writtenAt) desc, id", studyId, state);
    }

    public static List<OutgoingMail> to(String recipient) {
        return list("recipient = ?1 order by writtenAt desc", recipient);
    }

    public static List<OutgoingMail> troubled() {
        return OutgoingMail.<OutgoingMail>find(
                        "(state = WAITING or state = FAILED) and lastError != '' order by writtenAt desc")
                .page(0, 50)
                .list();
    }

    boolean stale(Instant now) {
        return now.isAfter(giveUpAt);
    }

    void claim(Instant now) {
        attempts++;
        nextAttemptAt = now.plus(LEASE);
    }

    void sent(Instant now) {
        state = State.SENT;
        sentAt = now;
    }

    /** Waits 10 seconds, then twice as long each time, up to about an hour and a half. */
    void postpone(String error, Instant now) {
        lastError = error;
        nextAttemptAt = now.plusSeconds(5L << Math.min(attempts, 10));
    }

    /** For a mail that the portal may have sent between a backup and its restore. */
    public void holdBack() {
        state = State.FAILED;
        lastError = HELD_BACK;
    }

    /** When the database was last restored from a backup, if ever. */
    public static Optional<Instant> lastRestore() {
        return Optional.ofNullable(getSession()
                .createNativeQuery("select max(at) from restoration", Instant.class)
                .getSingleResultOrNull());
    }

    void giveUp() {
        state = State.FAILED;
    }

    /** For one that has failed. It gets the full patience again. */
    public void tryAgain(Instant now) {
        state = State.WAITING;
        attempts = 0;
        lastError = "";
        nextAttemptAt = now;
        giveUpAt = now.plus(PATIENCE);
    }

    /** Past the session, since the courier may have delivered it meanwhile. */
    public void withdraw() {
        update("state = ?1 where id = ?2 and state = ?3", State.WITHDRAWN, id, State.WAITING);
    }

    public boolean hasLink() {
        return linkId != null;
    }

    public boolean linkEnded(Instant now) {
        return link().filter(link -> !link.works(now)).isPresent();
    }

    Optional<Link> link() {
        return linkId == null ? Optional.empty() : Link.findByIdOptional(linkId);
    }

    public UUID id() {
        return id;
    }

    public String recipient() {
        return recipient;
    }

    public String subject() {
        return subject;
    }

    String body() {
        return body;
    }

    /** The subject without the study's title, which ends most of them. */
    public String topic(String title) {
        return subject.replaceFirst(Pattern.quote(": " + title) + "$", "");
    }

    /** The text for someone other than its recipient. */
    public String wording() {
        return Digests.withoutSecrets(body) + (hasLink() ? "\n\n(A link that only the recipient gets)" : "");
    }

    /** When it went out, or until then when it was written. */
    public Instant at() {
        return sentAt == null ? writtenAt : sentAt;
    }

    public Instant nextAttemptAt() {
        return nextAttemptAt;
    }

    public Instant writtenAt() {
        return writtenAt;
    }

    public State state() {
        return state;
    }

    public String lastError() {
        return lastError;
    }
}
