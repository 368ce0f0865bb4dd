package interlab.mail;

import interlab.platform.Digests;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
class LinkToken extends PanacheEntityBase {
    @Id
    private String tokenHash;

    private UUID linkId;
    private boolean mailed;

    protected LinkToken() {}

    LinkToken(String token, UUID linkId, boolean mailed) {
        this.tokenHash = Digests.of(token);
        this.linkId = linkId;
        this.mailed = mailed;
    }

    UUID linkId() {
        return linkId;
    }

    boolean mailed() {
        return mailed;
    }
}
