package interlab.report;

import interlab.files.FileReference;
import interlab.platform.Json;
import interlab.study.Actor;
import interlab.study.Study;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** The report as filed. Its PDF is stored, and is never rendered again. */
@Entity
@Immutable
public class FiledReport extends PanacheEntityBase {
    @Id
    private UUID id;

    private long studyId;

    @Column
    private int revision;

    private String number;
    private LocalDate filedOn;
    private String filedBy;
    private String file;

    protected FiledReport() {}

    FiledReport(Actor actor, String number, LocalDate filedOn, FileReference file) {
        this.id = UUID.randomUUID();
        this.studyId = actor.study().id();
        this.revision = (int) count("studyId", studyId);
        this.number = number;
        this.filedOn = filedOn;
        this.filedBy = actor.name();
        this.file = Json.write(file);
    }

    public static Optional<FiledReport> of(Study study) {
        return find("studyId = ?1 order by revision desc", study.id()).firstResultOptional();
    }

    public FileReference file() {
        return Json.read(file, FileReference.class);
    }

    public String number() {
        return number;
    }

    public LocalDate filedOn() {
        return filedOn;
    }

    public String filedBy() {
        return filedBy;
    }
}
