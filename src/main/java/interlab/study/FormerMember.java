package interlab.study;

import interlab.accounts.Account;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** Someone who left the team after testing began. They may remember results, so they cannot supervise a laboratory. */
@Entity
@Immutable
public class FormerMember extends PanacheEntityBase {
    @Id
    private UUID id;

    @Column
    private long studyId;

    @Column
    private String email;

    protected FormerMember() {}

    FormerMember(Study study, Account account) {
        this.id = UUID.randomUUID();
        this.studyId = study.id();
        this.email = account.email();
    }

    public static boolean of(Study study, String email) {
        return count("studyId = ?1 and email = ?2", study.id(), email) > 0;
    }
}
