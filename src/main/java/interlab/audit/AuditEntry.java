package interlab.audit;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One change to a study or to an account. */
@Entity
@Immutable
public class AuditEntry extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column
    private @Nullable Long studyId;

    @Column
    private @Nullable UUID accountId;

    @Column
    private @Nullable UUID actorId;

    private String actorName;
    private Instant at;
    private String what;
    private String why;
    private boolean confidential;

    protected AuditEntry() {}

    AuditEntry(
            @Nullable Long studyId,
            @Nullable UUID accountId,
            Author author,
            Instant at,
            String what,
            String why,
            boolean confidential) {
        this.studyId = studyId;
        this.accountId = accountId;
        this.actorId = author.accountId();
        this.actorName = author.name();
        this.at = at;
        this.what = what;
        this.why = why;
        this.confidential = confidential;
    }

    public static List<AuditEntry> ofStudy(long studyId, boolean withConfidential) {
        return list("studyId = ?1 and (not confidential or ?2 = true) order by id desc", studyId, withConfidential);
    }

    public static List<AuditEntry> ofAccount(UUID accountId) {
        return list("accountId = ?1 order by id desc", accountId);
    }

    public String actorName() {
        return actorName;
    }

    public Instant at() {
        return at;
    }

    public String what() {
        return what;
    }

    public String why() {
        return why;
    }

    public boolean confidential() {
        return confidential;
    }
}
