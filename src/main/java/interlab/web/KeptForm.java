package interlab.web;

import interlab.forms.Problem;
import interlab.platform.Json;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The input of a refused form, stored so that any node can show it again to the browser that sent it. */
@Entity
class KeptForm extends PanacheEntityBase {
    record Content(Map<String, String> values, List<Problem> problems) {}

    @Id
    private UUID id;

    @Column
    private String browserHash;

    private String content;

    @Column
    private Instant keptAt;

    protected KeptForm() {}

    KeptForm(String browserHash, Content content, Instant keptAt) {
        this.id = UUID.randomUUID();
        this.browserHash = browserHash;
        this.content = Json.write(content);
        this.keptAt = keptAt;
    }

    static Optional<Content> of(String id, String browserHash) {
        return KeptForm.<KeptForm>find("browserHash", browserHash).stream()
                .filter(kept -> kept.id.toString().equals(id))
                .findFirst()
                .map(kept -> Json.read(kept.content, Content.class));
    }

    UUID id() {
        return id;
    }
}
