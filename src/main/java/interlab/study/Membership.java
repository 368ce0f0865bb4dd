package interlab.study;

import interlab.accounts.Account;
import interlab.forms.Refusal;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A person's role in a study. A supervisor's also names the laboratory. */
@Entity
@Immutable
public class Membership extends PanacheEntityBase {
    /** A membership with its person. */
    public record Member(Membership membership, Account account) {}

    @Id
    private UUID id;

    private long studyId;
    private UUID accountId;

    @Enumerated(EnumType.STRING)
    private Role role;

    private @Nullable UUID laboratoryId;

    protected Membership() {}

    private Membership(Study study, UUID accountId, Role role, @Nullable UUID laboratoryId) {
        this.id = UUID.randomUUID();
        this.studyId = study.id();
        this.accountId = accountId;
        this.role = role;
        this.laboratoryId = laboratoryId;
    }

    /** Gives the role, unless the person holds one that rules it out. */
    public static void grant(Study study, Account account, Role role, @Nullable UUID laboratoryId) {
        study.requireOwnTeam();
        List<Membership> held = of(study, account);
        for (Membership other : held) {
            role.conflictWith(other.role).ifPresent(conflict -> {
                throw new Refusal(account.name() + " already has a role in this study. " + conflict);
            });
        }
        if (held.stream().noneMatch(other -> other.role == role && Objects.equals(other.laboratoryId, laboratoryId))) {
            new Membership(study, account.id(), role, laboratoryId).persist();
        }
    }

    public void end() {
        Study study = study();
        study.requireOwnTeam();
        if (role != Role.SUPERVISOR && study.phase().reached(Phase.TESTING)) {
            new FormerMember(study, Account.withId(accountId)).persist();
        }
        delete();
    }

    public static List<Membership> of(Study study, Account account) {
        if (study.pilot()) {
            return members(study).stream()
                    .map(Member::membership)
                    .filter(each -> each.accountId.equals(account.id()))
                    .toList();
        }
        return list("studyId = ?1 and accountId = ?2", study.id(), account.id());
    }

    public static List<Membership> of(Account account) {
        return list("accountId = ?1 order by studyId desc", account.id());
    }

    /** Everyone in the study, supervisors included, by role and name. */
    public static List<Member> members(Study study) {
        if (study.pilot()) {
            return ofPilot(study);
        }
        return getEntityManager()
                .createQuery(
                        "select m, a from Membership m, Account a where a.id = m.accountId and m.studyId = ?1",
                        Member.class)
                .setParameter(1, study.id())
                .getResultStream()
                .sorted(Comparator.comparing((Member member) -> member.membership.role)
                        .thenComparing(member -> member.account.name()))
                .toList();
    }

    /** The study's team, and the supervisors of the pilot's laboratories. None is stored, so none can go stale. */
    private static List<Member> ofPilot(Study pilot) {
        Map<UUID, UUID> laboratories = getEntityManager()
                .createQuery("select originalId, id from Laboratory where studyId = ?1", Object[].class)
                .setParameter(1, pilot.id())
                .getResultStream()
                .collect(Collectors.toMap(ids -> (UUID) ids[0], ids -> (UUID) ids[1]));
        return members(pilot.main()).stream()
                .filter(member -> member.membership.laboratoryId == null
                        || laboratories.containsKey(member.membership.laboratoryId))
                .map(member -> new Member(
                        new Membership(
                                pilot,
                                member.account.id(),
                                member.membership.role,
                                laboratories.get(member.membership.laboratoryId)),
                        member.account))
                .toList();
    }

    public static List<Account> holders(Study study, Role role) {
        return members(study).stream()
                .filter(member -> member.membership.role == role)
                .map(Member::account)
                .distinct()
                .toList();
    }

    public static String names(Study study, Role role) {
        return holders(study, role).stream().map(Account::name).collect(Collectors.joining(", "));
    }

    public UUID id() {
        return id;
    }

    public Study study() {
        return Study.findById(studyId);
    }

    public long studyId() {
        return studyId;
    }

    public UUID accountId() {
        return accountId;
    }

    public Role role() {
        return role;
    }

    public @Nullable UUID laboratoryId() {
        return laboratoryId;
    }
}
