package interlab.recruiting;

import interlab.accounts.Account;
import interlab.accounts.Person;
import interlab.audit.Author;
import interlab.forms.Problem;
import interlab.forms.Refusal;
import interlab.platform.Digests;
import interlab.study.Access;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Invitation;
import interlab.study.Journal;
import interlab.study.Phase;
import interlab.study.Role;
import interlab.study.Study;
import interlab.team.Invitations;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The coordinator's roster of laboratories. */
@ApplicationScoped
public class Recruiting {
    private final Invitations invitations;
    private final Journal journal;

    Recruiting(Invitations invitations, Journal journal) {
        this.invitations = invitations;
        this.journal = journal;
    }

    /** All or none, so that a corrected list can be sent again as a whole. */
    public List<Invitation> invite(Actor actor, List<Invitee> invitees, String nameField, String addressField) {
        Study study = actor.require(Action.RECRUIT);
        study.requireOpenData();
        Set<String> names = names(Laboratory.of(study).stream());
        List<Problem> problems = new ArrayList<>();
        for (Invitee invitee : invitees) {
            if (!names.add(invitee.laboratory())) {
                problems.add(new Problem(
                        nameField,
                        invitee.laboratory() + " is on the list already. To add a second"
                                + " contact, open that laboratory."));
            }
            Invitations.conflict(study, invitee.contact().email(), Role.SUPERVISOR)
                    .ifPresent(conflict -> problems.add(new Problem(addressField, conflict)));
        }
        if (!problems.isEmpty()) {
            throw new Refusal(problems);
        }
        List<Invitation> sent = new ArrayList<>();
        for (Invitee invitee : invitees) {
            Laboratory laboratory = new Laboratory(study, invitee.laboratory());
            laboratory.persist();
            sent.add(inviteContact(actor, laboratory, invitee.contact()));
        }
        return sent;
    }

    /** Also the way to ask a laboratory again after it has declined or withdrawn. */
    Invitation inviteContact(Actor actor, Laboratory laboratory, Person contact) {
        actor.require(Action.RECRUIT);
        if (!laboratory.takesPart()) {
            laboratory.become(Laboratory.Status.INVITED);
        }
        journal.confide(actor, "Invited " + contact.name() + " (" + contact.email() + ") for " + laboratory.name(), "");
        return invitations.send(actor, Role.SUPERVISOR, laboratory.id(), contact);
    }

    void describe(Actor actor, Laboratory laboratory, String name, boolean coordinatorsOwn, String seen) {
        Study study = actor.require(Action.MANAGE);
        Refusal.ifChanged(seen, laboratory.stamp());
        if (names(Laboratory.of(study).stream().filter(other -> !other.equals(laboratory)))
                .contains(name)) {
            throw new Refusal("laboratory", "Another laboratory has that name. Add the site or the city.");
        }
        journal.confide(
                actor,
                "Changed the details of " + laboratory.name(),
                name + (coordinatorsOwn ? ", the coordinator’s own" : ""));
        laboratory.describe(name, coordinatorsOwn);
    }

    /** A response that came by phone or on paper, or new delivery details. */
    void recordAcceptance(Actor actor, Laboratory laboratory, ResponseForm form, String seen) {
        actor.require(Action.RECRUIT);
        Refusal.ifChanged(seen, responseStamp(laboratory));
        laboratory.become(Laboratory.Status.ACCEPTED);
        new InvitationResponse(laboratory, form, actor.name(), journal.now()).persist();
        journal.confide(actor, "Recorded the response of " + laboratory.name() + " on its behalf", "");
    }

    static String responseStamp(Laboratory laboratory) {
        return InvitationResponse.of(laboratory)
                .map(response -> Digests.ofJson(response.form()))
                .orElse("");
    }

    /** Results that it has sent stay in the analysis: only a decision takes data out. */
    public void recordLeaving(Actor actor, Laboratory laboratory, String reason) {
        Study study = actor.require(Action.RECRUIT);
        Refusal.ifBlank(reason, "reason", "Say why the laboratory does not take part.");
        if (!laboratory.takesPart() && !laboratory.awaited()) {
            throw new Refusal(laboratory.name() + " has left the study already.");
        }
        journal.confide(
                actor,
                "Recorded that " + laboratory.name() + (laboratory.takesPart() ? " withdrew" : " declined"),
                reason);
        leave(study, laboratory);
    }

    /** By its own supervisor. */
    void withdraw(Actor actor, Laboratory laboratory, String reason) {
        Study study = actor.require(Action.WITHDRAW_LABORATORY);
        Refusal.ifBlank(reason, "reason", "Say why your laboratory withdraws.");
        if (!laboratory.takesPart()) {
            throw new Refusal("Your laboratory has left the study already.");
        }
        leave(study, laboratory);
        journal.confide(actor, "Withdrew " + laboratory.name(), reason);
        journal.tellCoordinators(
                study,
                "A laboratory has withdrawn",
                laboratory.name() + " has withdrawn:\n\n" + reason,
                "/laboratories/" + laboratory.id());
    }

    public void accept(Invitation invitation, Account account, ResponseForm form) {
        Study study = Access.lock(invitation.studyId());
        Laboratory laboratory = awaited(study, invitation);
        laboratory.become(Laboratory.Status.ACCEPTED);
        new InvitationResponse(laboratory, form, "", journal.now()).persist();
        invitations.accept(invitation, account);
        journal.confide(study, account.author(), "Accepted the invitation for " + laboratory.name(), "");
        journal.tellCoordinators(
                study, "A laboratory has accepted", laboratory.name() + " will take part.", "/laboratories");
    }

    public void decline(Invitation invitation, String reason) {
        Study study = Access.lock(invitation.studyId());
        Laboratory laboratory = awaited(study, invitation);
        leave(study, laboratory);
        journal.confide(
                study, new Author(null, invitation.name()), "Declined the invitation for " + laboratory.name(), reason);
        journal.tellCoordinators(
                study,
                "A laboratory has declined",
                (laboratory.name() + " will not take part.\n\n" + reason).strip(),
                "/laboratories");
    }

    private void leave(Study study, Laboratory laboratory) {
        laboratory.become(laboratory.takesPart() ? Laboratory.Status.WITHDRAWN : Laboratory.Status.DECLINED);
        Invitation.openIn(study).stream()
                .filter(open -> laboratory.id().equals(open.laboratoryId()))
                .forEach(invitations::close);
        for (Study pilot : study.pilots()) {
            for (Laboratory entered : Laboratory.of(pilot)) {
                if (pilot.phase().open() && entered.standsFor(laboratory)) {
                    entered.become(Laboratory.Status.WITHDRAWN);
                    journal.confide(
                            pilot,
                            new Author(null, "Interlab"),
                            laboratory.name() + " left the study, and so the pilot",
                            "");
                }
            }
        }
    }

    private static Laboratory awaited(Study study, Invitation invitation) {
        Laboratory laboratory = Laboratory.findById(Objects.requireNonNull(invitation.laboratoryId()));
        if (!laboratory.awaited()) {
            throw new Refusal("Someone has answered for " + laboratory.name() + " in the meantime.");
        }
        if (study.dataClosed() || study.phase().compareTo(Phase.ANALYSIS) > 0) {
            throw new Refusal("This study no longer takes laboratories. Thank you for answering.");
        }
        return laboratory;
    }

    private static Set<String> names(Stream<Laboratory> laboratories) {
        return laboratories
                .map(Laboratory::name)
                .collect(Collectors.toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)));
    }
}
