package interlab.team;

import interlab.accounts.Account;
import interlab.accounts.Person;
import interlab.design.Designs;
import interlab.forms.Refusal;
import interlab.mail.Link;
import interlab.mail.Links;
import interlab.mail.Outbox;
import interlab.platform.Settings;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.FormerMember;
import interlab.study.Invitation;
import interlab.study.Journal;
import interlab.study.Membership;
import interlab.study.Role;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Offers roles and lets them be taken up. */
@ApplicationScoped
public class Invitations {
    private static final int MOST_OPEN = 3;

    private final Outbox outbox;
    private final Links links;
    private final Journal journal;
    private final Settings settings;

    Invitations(Outbox outbox, Links links, Journal journal, Settings settings) {
        this.outbox = outbox;
        this.links = links;
        this.journal = journal;
        this.settings = settings;
    }

    /** Why this address cannot have the role, counting the roles it holds and those it is invited to. */
    public static Optional<String> conflict(Study study, String email, Role role) {
        List<Role> held = Stream.concat(
                        Account.withEmail(email).stream()
                                .flatMap(account -> Membership.of(study, account).stream())
                                .map(Membership::role),
                        Invitation.openTo(email).stream()
                                .filter(open -> open.studyId() == study.id())
                                .map(Invitation::role))
                .toList();
        boolean hasSeenResults =
                held.contains(Role.TASK_GROUP) && !held.contains(Role.SUPERVISOR) && study.testingBegun();
        if (role == Role.SUPERVISOR
                && (hasSeenResults || (!held.contains(Role.SUPERVISOR) && FormerMember.of(study, email)))) {
            return Optional.of(
                    email + " has had access to other laboratories’ results. Name" + " someone else as supervisor.");
        }
        return held.stream()
                .flatMap(other -> role.conflictWith(other).stream())
                .findFirst()
                .map(conflict -> email + " already has a role in this study. " + conflict);
    }

    public static Invitation find(Actor actor, UUID id) {
        return Invitation.openIn(actor.require(Action.SEE_KEY)).stream()
                .filter(invitation -> invitation.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new Refusal("That invitation has been answered or taken back."));
    }

    public Invitation send(Actor actor, Role role, @Nullable UUID laboratoryId, Person person) {
        return offer(actor, actor.require(Action.MANAGE), role, laboratoryId, person);
    }

    /** From a supervisor, who may leave the study once the colleague has accepted. */
    public void toColleague(Actor actor, UUID laboratoryId, String laboratory, Person colleague, boolean leaves) {
        Study study = actor.require(Action.HAND_OVER);
        if (colleague.email().equals(actor.account().email())) {
            throw new Refusal("email", "That is your own address. Enter your colleague’s.");
        } else if (conflict(study, colleague.email(), Role.SUPERVISOR).isPresent()
                || atAnother(study, laboratoryId, colleague.email())) {
            throw new Refusal(
                    "email",
                    "That person cannot supervise your laboratory in this study. Name someone else, or ask the coordinator.");
        } else if (Invitation.openIn(study).stream()
                        .filter(open -> laboratoryId.equals(open.laboratoryId()))
                        .count()
                >= MOST_OPEN) {
            throw new Refusal(
                    "email",
                    "Your laboratory has " + MOST_OPEN
                            + " unanswered invitations. Ask the coordinator to take one back.");
        } else if (leaves && staysBlindOnlyAsSupervisor(study, actor.account())) {
            throw new Refusal(
                    "leaves",
                    "You are in the task group too, so you have to stay with your laboratory until the data are closed. Add your colleague beside you.");
        }
        Invitation invitation = offer(actor, study, Role.SUPERVISOR, laboratoryId, colleague);
        if (leaves) {
            invitation.replace(actor.account());
        }
        String what = actor.name() + " invited " + colleague.name() + " (" + colleague.email() + ") to "
                + (leaves ? "take over at " : "join in at ") + laboratory;
        journal.confide(actor, what, "");
        journal.tellCoordinators(
                study, "A supervisor has invited a colleague", what + ".", "/laboratories/" + laboratoryId);
    }

    /** One person may supervise two laboratories, but only the coordinator can arrange that. */
    private static boolean atAnother(Study study, UUID laboratoryId, String email) {
        return Stream.concat(
                        Membership.members(study).stream()
                                .filter(member -> member.account().email().equals(email))
                                .map(member -> member.membership().laboratoryId()),
                        Invitation.openIn(study).stream()
                                .filter(open -> open.email().equals(email))
                                .map(Invitation::laboratoryId))
                .anyMatch(other -> other != null && !other.equals(laboratoryId));
    }

    /** Without the laboratory, the task group's pages would show this person every result. */
    static boolean staysBlindOnlyAsSupervisor(Study study, Account account) {
        return !study.dataClosed() && Membership.holders(study, Role.TASK_GROUP).contains(account);
    }

    private Invitation offer(Actor actor, Study study, Role role, @Nullable UUID laboratoryId, Person person) {
        conflict(study, person.email(), role).ifPresent(conflict -> {
            throw new Refusal("email", conflict);
        });
        if (Invitation.openTo(person.email()).stream()
                .anyMatch(open -> open.studyId() == study.id()
                        && open.role() == role
                        && Objects.equals(open.laboratoryId(), laboratoryId))) {
            throw new Refusal(
                    "email", person.email() + " has been invited already. You can send that invitation again.");
        }
        Invitation invitation = new Invitation(study, role, laboratoryId, person);
        invitation.persist();
        mail(actor, invitation);
        return invitation;
    }

    void resend(Actor actor, Invitation invitation) {
        actor.require(Action.MANAGE);
        mail(actor, invitation);
        journal.confide(actor, "Sent the invitation to " + invitation.email() + " again", "");
    }

    /** A link for the coordinator to pass on. It proves nothing about who uses it. */
    String copyLink(Actor actor, Invitation invitation) {
        actor.require(Action.MANAGE);
        journal.confide(actor, "Copied the invitation link of " + invitation.email(), "");
        return settings.url() + links.copy(Link.Purpose.INVITATION, invitation.id());
    }

    void revoke(Actor actor, Invitation invitation) {
        actor.require(Action.MANAGE);
        close(invitation);
        journal.confide(actor, "Took back the invitation to " + invitation.email(), "");
    }

    public void accept(Invitation invitation, Account account) {
        Study study = Access.lock(invitation.studyId());
        Membership.grant(study, account, invitation.role(), invitation.laboratoryId());
        close(invitation);
        journal.confide(
                study, account.author(), "Joined as " + invitation.role().label(), "");
        invitation
                .predecessor()
                .filter(predecessor -> !staysBlindOnlyAsSupervisor(study, predecessor))
                .ifPresent(predecessor -> relieve(study, invitation, predecessor, account));
    }

    private void relieve(Study study, Invitation invitation, Account predecessor, Account successor) {
        Membership.of(study, predecessor).stream()
                .filter(held -> Objects.equals(held.laboratoryId(), invitation.laboratoryId()))
                .forEach(held -> held.end());
        journal.confide(study, successor.author(), "Took over from " + predecessor.name(), "");
        outbox.write(
                study.id(),
                predecessor.email(),
                "You have handed over: " + study.title(),
                successor.name() + " has taken your place as supervisor. Thank you for your work.",
                "/");
    }

    public void close(Invitation invitation) {
        invitation.close();
        links.useUp(invitation.id());
    }

    private void mail(Actor actor, Invitation invitation) {
        Study study = actor.study();
        String method =
                study.comparison() ? "" : Designs.inForce(study).method().citation();
        boolean laboratory = invitation.role() == Role.SUPERVISOR;
        String text = Stream.of(
                        "Dear " + invitation.name() + ",",
                        actor.name() + " (" + actor.account().email() + ") invites "
                                + (actor.is(Role.SUPERVISOR)
                                        ? "you to supervise your laboratory’s work in"
                                        : laboratory
                                                ? "your laboratory to take part in"
                                                : "you to join, as "
                                                        + invitation.role().label() + ",")
                                + " the " + study.kind() + " “" + study.title() + "”.",
                        method.isEmpty() ? "" : "Test method: " + method,
                        laboratory ? Designs.inForce(study).protocol().effort() : "",
                        laboratory
                                        && !actor.is(Role.SUPERVISOR)
                                        && !study.answersDue().isEmpty()
                                ? "Please answer by " + study.answersDue() + "."
                                : "",
                        "Read more and answer here:")
                .filter(paragraph -> !paragraph.isEmpty())
                .collect(Collectors.joining("\n\n"));
        outbox.write(
                study.id(),
                invitation.email(),
                "Invitation: " + study.title(),
                text,
                links.create(Link.Purpose.INVITATION, invitation.id()));
    }
}
