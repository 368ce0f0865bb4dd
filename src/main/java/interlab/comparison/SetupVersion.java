package interlab.comparison;

import interlab.platform.Json;
import interlab.study.Study;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import org.hibernate.annotations.Immutable;

/** A comparison's setup through time. The newest version counts, and the others stay. */
@Entity
@Immutable
@jakarta.persistence.Table(name = "comparison_version")
public class SetupVersion extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column
    private long studyId;

    private String content;

    protected SetupVersion() {}

    SetupVersion(Study study, Setup setup) {
        this.studyId = study.id();
        this.content = Json.write(setup);
    }

    public static Setup latest(Study study) {
        SetupVersion version = find("studyId = ?1 order by id desc", study.id()).firstResult();
        return Json.read(version.content, Setup.class);
    }
}
