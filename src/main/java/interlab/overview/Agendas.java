package interlab.overview;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import interlab.accounts.Account;
import interlab.study.Actor;
import interlab.study.Role;
import interlab.study.Study;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * A person's agenda in all of their studies. Each is worked out once for a state of its study, which the length of the
 * audit trail stands for: every change adds to it, on whichever node.
 */
final class Agendas {
    private static final Cache<Question, List<Step>> KNOWN =
            Caffeine.newBuilder().maximumSize(10_000).build();

    private record Question(long study, long changes, Set<Role> roles, Set<UUID> laboratories) {}

    private final Map<Long, Long> changes;

    /** Counts before any study is read, so that an agenda is never older than its count. A pilot counts with its study. */
    Agendas(Account account) {
        changes = Study.getEntityManager()
                .createQuery("""
                        select coalesce(s.pilotOf, s.id), count(*) from Study s, AuditEntry e
                        where e.studyId = s.id
                        and coalesce(s.pilotOf, s.id) in (select studyId from Membership where accountId = ?1)
                        group by 1""", Object[].class)
                .setParameter(1, account.id())
                .getResultStream()
                .collect(Collectors.toMap(row -> (Long) row[0], row -> (Long) row[1]));
    }

    List<Step> of(Actor actor) {
        Study study = actor.study();
        Long count = changes.get(study.main().id());
        // A comparison also follows from other studies.
        return count == null || study.comparison()
                ? Agenda.of(actor)
                : KNOWN.get(
                        new Question(study.id(), count, actor.roles(), actor.laboratories()),
                        absent -> Agenda.of(actor));
    }
}
