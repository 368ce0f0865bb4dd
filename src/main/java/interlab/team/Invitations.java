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
import interlab.study.Phase;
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
        boolean hasSeenResults = held.contains(Role.TASK_GROUP)
                && !held.contains(Role.SUPERVISOR)
                && study.phase().reached(Phase.TESTING);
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
        Study study = actor.require(Action.MANAGE);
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
                                + (laboratory
                                        ? "your laboratory to take part in"
                                        : "you to join, as " + invitation.role().label() + ",")
                                + " the " + study.kind() + " “" + study.title() + "”.",
                        method.isEmpty() ? "" : "Test method: " + method,
                        laboratory ? Designs.inForce(study).protocol().effort() : "",
                        laboratory && !study.answersDue().isEmpty()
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
