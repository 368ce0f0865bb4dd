package interlab.study;

import interlab.accounts.Account;
import interlab.accounts.Visitor;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.ws.rs.NotFoundException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The one way to a study. To someone without a role in it, it does not exist. Nor does a comparison exist for the pages
 * of an interlaboratory study, or the reverse, unless they ask for either kind.
 */
@ApplicationScoped
public class Access {
    private final Visitor visitor;

    Access(Visitor visitor) {
        this.visitor = visitor;
    }

    /** For a page that any role has. */
    public Actor view(long studyId) {
        return ofKind(viewEither(studyId), false);
    }

    public Actor view(long studyId, Action action) {
        return allowed(view(studyId), action);
    }

    /** For a change. Changes to one study take turns, so that double clicks and races act once. */
    public Actor change(long studyId) {
        return ofKind(as(studyId, visitor.account()), false);
    }

    public Actor change(long studyId, Action action) {
        return allowed(change(studyId), action);
    }

    public Actor viewComparison(long studyId, Action action) {
        return allowed(ofKind(viewEither(studyId), true), action);
    }

    public Actor changeComparison(long studyId, Action action) {
        return allowed(ofKind(as(studyId, visitor.account()), true), action);
    }

    /** For what studies and comparisons share, such as the team. */
    public Actor viewEither(long studyId) {
        Account account = visitor.account();
        return actor(Study.findById(studyId), account);
    }

    public Actor viewEither(long studyId, Action action) {
        return allowed(viewEither(studyId), action);
    }

    public Actor changeEither(long studyId, Action action) {
        return allowed(as(studyId, visitor.account()), action);
    }

    private static Actor ofKind(Actor actor, boolean comparison) {
        if (actor.study().comparison() != comparison) {
            throw new NotFoundException();
        }
        return actor;
    }

    private static Actor allowed(Actor actor, Action action) {
        actor.require(action);
        return actor;
    }

    /** Whether the person works at one of the study's laboratories, which may not yet learn of other results. */
    public static boolean blindTo(Study study, Account account) {
        return !study.dataClosed()
                && worksAtLaboratory(
                        study,
                        account,
                        Membership.of(study, account).stream()
                                .map(Membership::role)
                                .collect(Collectors.toSet()));
    }

    /** For a change made outside a request. */
    public static Actor as(long studyId, Account account) {
        return actor(lock(studyId), account);
    }

    public static Study lock(long studyId) {
        return Study.findById(studyId, LockModeType.PESSIMISTIC_WRITE);
    }

    /** The person's place in each of their studies, newest first. */
    public static List<Actor> studiesOf(Account account) {
        Map<Long, List<Membership>> held =
                Membership.of(account).stream().collect(Collectors.groupingBy(Membership::studyId));
        List<Actor> actors = new ArrayList<>();
        for (Study study : Study.<Study>list(
                "coalesce(pilotOf, id) in (select studyId from Membership where accountId = ?1) order by id desc",
                account.id())) {
            List<Membership> here =
                    study.pilot() ? Membership.of(study, account) : held.getOrDefault(study.id(), List.of());
            if (!here.isEmpty()) {
                actors.add(actor(study, account, here));
            }
        }
        return actors;
    }

    private static Actor actor(@Nullable Study study, Account account) {
        List<Membership> held = study == null ? List.of() : Membership.of(study, account);
        if (study == null || held.isEmpty()) {
            throw new NotFoundException();
        }
        return actor(study, account, held);
    }

    private static Actor actor(Study study, Account account, List<Membership> held) {
        Set<Role> roles = held.stream().map(Membership::role).collect(Collectors.toCollection(HashSet::new));
        // A pilot may use the study's materials, so it is closed to whoever is blind to the study.
        if (roles.contains(Role.TASK_GROUP) && blindTo(study.main(), account)) {
            roles.remove(Role.TASK_GROUP);
        }
        Set<UUID> laboratories = held.stream()
                .map(Membership::laboratoryId)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        return new Actor(study, account, roles, laboratories);
    }

    /** An invitation counts, or a supervisor could read the data first and accept afterwards. */
    private static boolean worksAtLaboratory(Study study, Account account, Set<Role> roles) {
        return roles.contains(Role.SUPERVISOR)
                || Invitation.count(
                                "studyId = ?1 and email = ?2 and role = SUPERVISOR and open",
                                study.id(),
                                account.email())
                        > 0;
    }
}
