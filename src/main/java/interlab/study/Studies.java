package interlab.study;

import interlab.accounts.Account;
import interlab.forms.Refusal;
import interlab.practices.Practice;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.ForbiddenException;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class Studies {
    private final Journal journal;

    Studies(Journal journal) {
        this.journal = journal;
    }

    public static Account requireCreator(Account account) {
        if (!account.rights().mayCreateStudies()) {
            throw new ForbiddenException("Ask a site administrator for the right to create studies.");
        }
        return account;
    }

    public Actor create(Account coordinator, Practice practice, Schedule schedule) {
        return open(new Study(practice, schedule), coordinator, "study");
    }

    public Actor createComparison(Account coordinator, Schedule schedule) {
        return open(new Study(schedule), coordinator, "comparison");
    }

    public Actor createPilot(Actor coordinator, @Nullable LocalDate resultsDue) {
        Study main = coordinator.require(Action.START_PILOT);
        int earlier = main.pilots().size();
        Study pilot = new Study(
                main,
                new Schedule(
                        "Pilot" + (earlier == 0 ? "" : " " + (earlier + 1)) + ": " + main.title(),
                        main.schedule().timeZone(),
                        null,
                        resultsDue));
        pilot.persist();
        return Access.as(pilot.id(), coordinator.account());
    }

    private Actor open(Study study, Account coordinator, String noun) {
        study.persist();
        Membership.grant(study, requireCreator(coordinator), Role.COORDINATOR, null);
        Actor actor = Access.as(study.id(), coordinator);
        journal.record(actor, "Created the " + noun + " under " + study.designation(), "");
        return actor;
    }

    public void reschedule(Actor actor, Schedule schedule, String seen) {
        Study study = actor.require(Action.MANAGE);
        Refusal.ifChanged(seen, study.schedule().stamp());
        String wasDue = study.resultsDue();
        study.reschedule(schedule);
        journal.record(
                actor,
                "Changed the title or dates",
                "Title: " + study.title() + "\nAnswers due: " + orNone(study.answersDue()) + "\nResults due: "
                        + orNone(study.resultsDue()));
        if (study.phase() == Phase.TESTING
                && !study.resultsDue().isEmpty()
                && !study.resultsDue().equals(wasDue)) {
            journal.tell(
                    actor,
                    Set.of(Role.SUPERVISOR),
                    "New deadline",
                    "Results are now due by " + study.resultsDue() + ".",
                    "");
        }
    }

    public void cancel(Actor actor, String reason) {
        Study study = actor.require(Action.MANAGE);
        Refusal.ifBlank(reason, "reason", "Say why the study is canceled. Everyone in it will read this.");
        study.cancel(reason);
        journal.record(actor, "Canceled the study", reason);
        study.pilots().stream()
                .filter(pilot -> pilot.phase().open())
                .forEach(pilot -> cancel(Access.as(pilot.id(), actor.account()), reason));
        journal.tellInvited(study, "Study canceled", "The study that you were invited to is canceled:\n\n" + reason);
        journal.tell(
                actor,
                EnumSet.allOf(Role.class),
                study.pilot() ? "Pilot canceled" : "Study canceled",
                "The " + (study.pilot() ? "pilot" : "study") + " is canceled:\n\n" + reason,
                "");
    }

    private static String orNone(String deadline) {
        return deadline.isEmpty() ? "no date" : deadline;
    }
}
