package interlab.team;

import interlab.accounts.Account;
import interlab.accounts.Person;
import interlab.forms.Refusal;
import interlab.mail.Outbox;
import interlab.study.Action;
import interlab.study.Actor;
import interlab.study.Journal;
import interlab.study.Membership;
import interlab.study.Role;
import interlab.study.Study;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
public class Teams {
    private final Invitations invitations;
    private final Journal journal;
    private final Outbox outbox;

    Teams(Invitations invitations, Journal journal, Outbox outbox) {
        this.invitations = invitations;
        this.journal = journal;
        this.outbox = outbox;
    }

    public static List<Account> possibleAdvisors() {
        return Account.byName().stream()
                .filter(account ->
                        account.rights().mayAdvise() && account.rights().active())
                .toList();
    }

    public void appointAdvisor(Actor actor, Account advisor) {
        Study study = actor.require(Action.MANAGE);
        if (!possibleAdvisors().contains(advisor)) {
            throw new Refusal("advisor", advisor.name() + " may not be a Results Advisor. Ask a site administrator.");
        }
        if (!Membership.holders(study, Role.ADVISOR).isEmpty()) {
            throw new Refusal("advisor", "The study has a Results Advisor. Remove that one first.");
        }
        appoint(actor, advisor, Role.ADVISOR, "advisor");
    }

    /** Only a verified address stands for its account. Anyone else gets an invitation. Returns whether they joined. */
    public boolean add(Actor actor, Role role, Person person) {
        actor.require(Action.MANAGE);
        if (role == Role.ADVISOR || role == Role.SUPERVISOR) {
            throw new Refusal("role", "Choose statistician, task group member or deputy coordinator.");
        }
        Optional<Account> known = Account.withEmail(person.email())
                .filter(account -> account.verified() || account.equals(actor.account()));
        if (known.isPresent()) {
            appoint(actor, known.get(), role, "email");
        } else {
            invitations.send(actor, role, null, person);
            journal.record(actor, "Invited " + person.name() + " as " + role.label(), "");
        }
        return known.isPresent();
    }

    /** Those of another study's team who can still hold their role. */
    public void bringAlong(Actor actor, Study from) {
        actor.require(Action.MANAGE);
        for (Membership.Member member : Membership.members(from)) {
            Role role = member.membership().role();
            Account account = member.account();
            boolean present = Membership.holders(actor.study(), role).contains(account);
            if (role == Role.ADVISOR && possibleAdvisors().contains(account)) {
                appointAdvisor(actor, account);
            } else if (role != Role.ADVISOR
                    && role != Role.SUPERVISOR
                    && account.rights().active()
                    && !present) {
                add(actor, role, new Person(account.name(), account.email()));
            }
        }
    }

    public void remove(Actor actor, UUID membershipId) {
        Study study = actor.require(Action.MANAGE);
        Membership.Member member = Membership.members(study).stream()
                .filter(each -> each.membership().id().equals(membershipId))
                .findFirst()
                .orElseThrow(() -> new Refusal("That person has been removed already."));
        Role role = member.membership().role();
        if (role == Role.COORDINATOR && member.account().equals(actor.account())) {
            throw new Refusal("You cannot remove yourself as coordinator. Add a deputy, who can then remove you.");
        }
        if (role == Role.SUPERVISOR && Invitations.staysBlindOnlyAsSupervisor(study, member.account())) {
            throw new Refusal(member.account().name() + " would then see every laboratory’s results as a task group"
                    + " member. Remove them from the task group first.");
        }
        member.membership().end();
        String what = "Removed " + member.account().name() + " as " + role.label();
        if (role == Role.SUPERVISOR) {
            journal.confide(actor, what, "");
        } else {
            journal.record(actor, what, "");
        }
    }

    private void appoint(Actor actor, Account account, Role role, String field) {
        Study study = actor.study();
        Invitations.conflict(study, account.email(), role).ifPresent(conflict -> {
            throw new Refusal(field, conflict);
        });
        if (Membership.holders(study, role).contains(account)) {
            throw new Refusal(field, account.name() + " has that role already.");
        }
        Membership.grant(study, account, role, null);
        journal.record(actor, "Made " + account.name() + " " + role.label(), "");
        if (!account.equals(actor.account())) {
            outbox.write(
                    study.id(),
                    account.email(),
                    "You have joined a study: " + study.title(),
                    actor.name() + " has made you " + role.label() + " of the " + study.kind() + " “" + study.title()
                            + "”.",
                    study.url());
        }
    }
}
