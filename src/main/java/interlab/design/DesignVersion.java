package interlab.design;

import interlab.platform.Json;
import interlab.study.Study;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** Every change to a design, and every approval of one, adds a version. */
@Entity
@Immutable
class DesignVersion extends PanacheEntityBase {
    @Id
    private UUID id;

    @Column
    private long studyId;

    private int number;
    private String content;

    @Column
    private boolean approved;

    protected DesignVersion() {}

    private DesignVersion(Study study, int number, Design design, boolean approved) {
        this.id = UUID.randomUUID();
        this.studyId = study.id();
        this.number = number;
        this.content = Json.write(design);
        this.approved = approved;
    }

    static void add(Study study, Design design, boolean approved) {
        new DesignVersion(study, latest(study).map(last -> last.number).orElse(0) + 1, design, approved).persist();
    }

    static Optional<DesignVersion> latest(Study study) {
        return find("studyId = ?1 order by number desc", study.id()).firstResultOptional();
    }

    static Optional<DesignVersion> latestApproved(Study study) {
        return find("studyId = ?1 and approved order by number desc", study.id())
                .firstResultOptional();
    }

    Design design() {
        return Json.read(content, Design.class);
    }
}
