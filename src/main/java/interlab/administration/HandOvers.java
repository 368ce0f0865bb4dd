package interlab.administration;

import interlab.accounts.Account;
import interlab.accounts.Accounts;
import interlab.audit.AuditTrail;
import interlab.forms.Refusal;
import interlab.study.Access;
import interlab.study.Membership;
import interlab.study.Role;
import interlab.study.Study;
import interlab.team.Invitations;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;

/** Passes a role on when someone leaves. */
@ApplicationScoped
public class HandOvers {
    private final Accounts accounts;
    private final AuditTrail audit;

    HandOvers(Accounts accounts, AuditTrail audit) {
        this.accounts = accounts;
        this.audit = audit;
    }

    void handOver(Account administrator, Account from, UUID membershipId, Account to) {
        Membership membership = Membership.of(from).stream()
                .filter(held -> held.id().equals(membershipId))
                .findFirst()
                .orElseThrow(() -> new Refusal("membership", "That role has been handed over already."));
        Study study = Access.lock(membership.studyId());
        Role role = membership.role();
        if (to.equals(administrator) || to.equals(from) || !to.rights().active()) {
            throw new Refusal(
                    "successor", "Choose another active account. An administrator cannot take a role this way.");
        }
        if (role == Role.ADVISOR && !to.rights().mayAdvise()) {
            throw new Refusal("successor", to.name() + " may not be a Results Advisor. Grant that right first.");
        }
        Invitations.conflict(study, to.email(), role).ifPresent(conflict -> {
            throw new Refusal("successor", conflict);
        });
        if (role == Role.SUPERVISOR
                && !study.dataClosed()
                && Membership.holders(study, Role.TASK_GROUP).contains(from)) {
            throw new Refusal(
                    "membership",
                    "Hand over the task group role first, or it would open all results to " + from.name() + ".");
        }
        Membership.grant(study, to, role, membership.laboratoryId());
        membership.end();
        String what = "Handed the role of " + role.label() + " in “" + study.title() + "” from " + from.name() + " to "
                + to.name();
        audit.ofStudy(study.id(), administrator.author(), what, "", role == Role.SUPERVISOR);
        accounts.tell(administrator, from, what);
        accounts.tell(administrator, to, what);
    }
}
