package interlab.report;

import interlab.approval.Review;
import interlab.files.FileReference;
import interlab.platform.Json;
import interlab.study.Actor;
import interlab.study.Study;
import interlab.web.Download;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** One edition of the report as filed, with its archive. Both are stored, and are never made again. */
@Entity
@Immutable
public class FiledReport extends PanacheEntityBase {
    @Id
    private UUID id;

    @Column
    private long studyId;

    private int revision;
    private String reason;
    private String number;
    private LocalDate filedOn;
    private Instant filedAt;
    private String filedBy;
    private String digest;
    private String file;
    private String archive;

    protected FiledReport() {}

    FiledReport(Actor actor, Edition edition, Review approval, FileReference file, FileReference archive, Instant now) {
        this.id = UUID.randomUUID();
        this.studyId = actor.study().id();
        this.revision = edition.revision();
        this.reason = actor.study().revisionReason();
        this.number = edition.number().orElseThrow();
        this.filedOn = edition.date();
        this.filedAt = now;
        this.filedBy = actor.name();
        this.digest = approval.digest();
        this.file = Json.write(file);
        this.archive = Json.write(archive);
    }

    /** The edition that stands. */
    public static Optional<FiledReport> of(Study study) {
        return all(study).stream().findFirst();
    }

    /** Newest first. */
    public static List<FiledReport> all(Study study) {
        return list("studyId = ?1 order by revision desc", study.id());
    }

    /** {@code type} is "pdf" or "zip". */
    public static Response download(Study study, int revision, String type) {
        FiledReport edition = all(study).stream()
                .filter(each ->
                        each.revision == revision && List.of("pdf", "zip").contains(type))
                .findFirst()
                .orElseThrow(NotFoundException::new);
        FileReference chosen = type.equals("pdf") ? edition.file() : edition.archive();
        return Download.of(chosen.name(), chosen.content());
    }

    public String reference() {
        return new Edition(Optional.of(number), revision, filedOn, false, true).reference();
    }

    public FileReference file() {
        return Json.read(file, FileReference.class);
    }

    public FileReference archive() {
        return Json.read(archive, FileReference.class);
    }

    /** 0 for the first edition. */
    public int revision() {
        return revision;
    }

    public String reason() {
        return reason;
    }

    /** Of the approval that it was filed under. */
    String digest() {
        return digest;
    }

    public String number() {
        return number;
    }

    public LocalDate filedOn() {
        return filedOn;
    }

    Instant filedAt() {
        return filedAt;
    }

    public String filedBy() {
        return filedBy;
    }
}
