package interlab.recruiting;

import interlab.platform.Json;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A response form as received. The latest counts. */
@Entity
@Immutable
public class InvitationResponse extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column
    private UUID laboratoryId;

    private String content;
    private String recordedBy;
    private Instant at;

    protected InvitationResponse() {}

    InvitationResponse(Laboratory laboratory, ResponseForm form, String recordedBy, Instant at) {
        this.laboratoryId = laboratory.id();
        this.content = Json.write(form);
        this.recordedBy = recordedBy;
        this.at = at;
    }

    public static Optional<InvitationResponse> of(Laboratory laboratory) {
        return find("laboratoryId = ?1 order by id desc", laboratory.originalId())
                .firstResultOptional();
    }

    public ResponseForm form() {
        return Json.read(content, ResponseForm.class);
    }

    /** The coordinator who took it down; empty when the laboratory filled it in. */
    public String recordedBy() {
        return recordedBy;
    }

    public Instant at() {
        return at;
    }
}
