package interlab.reminders;

import interlab.forms.Refusal;
import interlab.mail.Links;
import interlab.mail.OutgoingMail;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Invitation;
import interlab.study.Journal;
import interlab.study.Membership;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lets a coordinator send a mail again that the portal has given up on. */
@ApplicationScoped
class StudyMail {
    private final Links links;
    private final Journal journal;

    StudyMail(Links links, Journal journal) {
        this.links = links;
        this.journal = journal;
    }

    Standing standing(Actor actor) {
        return Standing.of(actor.require(Action.SEE_KEY), links, journal.now());
    }

    List<MailPage.Failure> failures(Actor actor, Standing standing) {
        Study study = actor.require(Action.SEE_KEY);
        Set<String> involved = Stream.concat(
                        Membership.members(study).stream()
                                .map(member -> member.account().email()),
                        Invitation.openIn(study).stream().map(Invitation::email))
                .collect(Collectors.toSet());
        return OutgoingMail.ofStudy(study.id(), OutgoingMail.State.FAILED).list().stream()
                .map(mail -> new MailPage.Failure(mail, blocker(mail, standing, involved)))
                .toList();
    }

    /** In any phase, since the news that a study is filed or canceled can fail too. Returns how many go. */
    int sendAgain(Actor actor, Predicate<OutgoingMail> which) {
        List<MailPage.Failure> chosen = failures(actor, standing(actor)).stream()
                .filter(failure -> which.test(failure.mail()))
                .toList();
        List<OutgoingMail> going = chosen.stream()
                .filter(failure -> failure.blocker().isEmpty())
                .map(MailPage.Failure::mail)
                .toList();
        if (going.isEmpty()) {
            throw new Refusal(
                    chosen.isEmpty()
                            ? "That mail is on its way already."
                            : chosen.get(0).blocker());
        }
        for (OutgoingMail mail : going) {
            mail.tryAgain(journal.now());
            journal.confide(actor, "Sent a failed mail to " + mail.recipient() + " again", mail.subject());
        }
        return going.size();
    }

    private static String blocker(OutgoingMail mail, Standing standing, Set<String> involved) {
        if (standing.outdated(mail)) {
            return "This reminder is no longer needed.";
        }
        if (mail.linkEnded(standing.now())
                || (mail.hasLink() && !standing.study().phase().open())) {
            return "This invitation has been answered or taken back, or has expired.";
        }
        return involved.contains(mail.recipient()) ? "" : "This person is no longer in the study.";
    }
}
