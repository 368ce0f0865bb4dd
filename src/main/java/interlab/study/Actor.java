package interlab.study;

import interlab.accounts.Account;
import interlab.forms.Refusal;
import jakarta.ws.rs.ForbiddenException;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * A person at work in a study. Every service takes one and asks it for permission.
 *
 * @param laboratories those that the person supervises
 */
public record Actor(Study study, Account account, Set<Role> roles, Set<UUID> laboratories) {
    public boolean is(Role role) {
        return roles.contains(role);
    }

    /** Whether the role fits, whatever the phase. */
    public boolean entitledTo(Action action) {
        return action.openTo(roles);
    }

    public boolean may(Action action) {
        return entitledTo(action)
                && action.allowedIn(study.phase())
                && action.absence(study).isEmpty();
    }

    /** What stands in the way; empty when nothing does. */
    public String blocker(Action action) {
        if (!entitledTo(action)) {
            return action.whoMay();
        }
        if (!action.absence(study).isEmpty()) {
            return action.absence(study);
        }
        return may(action) ? "" : action.whenAllowed(study.phase());
    }

    /** The wrong role is forbidden. The wrong phase is a refusal, as the form was right when it was opened. */
    public Study require(Action action) {
        if (!entitledTo(action)) {
            throw new ForbiddenException(blocker(action));
        }
        if (!may(action)) {
            throw new Refusal(blocker(action));
        }
        return study;
    }

    public String name() {
        return account.name();
    }

    public String roleNames() {
        return roles.stream().sorted().map(Role::label).collect(Collectors.joining(", "));
    }

    public String url() {
        return study.url();
    }
}
