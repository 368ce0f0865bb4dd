package interlab.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.UUID;

/** Writes an entry in the transaction of the change, so that neither can exist without the other. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class AuditTrail {
    private final Clock clock;

    AuditTrail(Clock clock) {
        this.clock = clock;
    }

    /** Confidential entries concern a named laboratory. Even their times could join a name to a code. */
    public void ofStudy(long studyId, Author author, String what, String why, boolean confidential) {
        new AuditEntry(studyId, null, author, clock.instant(), what, why, confidential).persist();
    }

    public void ofAccount(UUID accountId, Author author, String what) {
        new AuditEntry(null, accountId, author, clock.instant(), what, "", true).persist();
    }
}
