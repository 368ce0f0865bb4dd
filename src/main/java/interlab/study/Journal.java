package interlab.study;

import interlab.audit.AuditTrail;
import interlab.audit.Author;
import interlab.mail.Outbox;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;

/** Puts a change on record and tells the people whom it concerns, in the transaction of the change. */
@ApplicationScoped
public class Journal {
    private final AuditTrail audit;
    private final Outbox outbox;
    private final Clock clock;

    Journal(AuditTrail audit, Outbox outbox, Clock clock) {
        this.audit = audit;
        this.outbox = outbox;
        this.clock = clock;
    }

    public Instant now() {
        return clock.instant();
    }

    /** An entry that the whole team reads. It never names a laboratory. */
    public void record(Actor actor, String what, String why) {
        audit.ofStudy(actor.study().id(), actor.account().author(), what, why, false);
    }

    /** An entry that only coordinators read. */
    public void confide(Actor actor, String what, String why) {
        confide(actor.study(), actor.account().author(), what, why);
    }

    public void confide(Study study, Author author, String what, String why) {
        audit.ofStudy(study.id(), author, what, why, true);
    }

    /** Mails those who hold one of the roles, apart from the actor. */
    public void tell(Actor actor, Set<Role> roles, String subject, String text, String page) {
        Predicate<Membership> others =
                member -> !member.accountId().equals(actor.account().id());
        tell(actor.study(), others.and(member -> roles.contains(member.role())), subject, text, page);
    }

    /** Those who have not answered, and so have no page to be sent to. */
    void tellInvited(Study study, String subject, String text) {
        Invitation.openIn(study).stream()
                .map(Invitation::email)
                .distinct()
                .forEach(email -> outbox.write(study.id(), email, subject + ": " + study.title(), text, "/"));
    }

    public void tellCoordinators(Study study, String subject, String text, String page) {
        tell(study, member -> member.role() == Role.COORDINATOR, subject, text, page);
    }

    public void tellLaboratory(Study study, UUID laboratoryId, String name, String subject, String text) {
        // One person may supervise several.
        String addressed = "For " + name + ":\n\n" + text;
        tell(study, member -> laboratoryId.equals(member.laboratoryId()), subject, addressed, "/bench/" + laboratoryId);
    }

    private void tell(Study study, Predicate<Membership> concerned, String subject, String text, String page) {
        Membership.members(study).stream()
                .filter(member -> concerned.test(member.membership())
                        && member.account().rights().active())
                .map(member -> member.account().email())
                .distinct()
                .forEach(email ->
                        outbox.write(study.id(), email, subject + ": " + study.title(), text, study.url() + page));
    }
}
