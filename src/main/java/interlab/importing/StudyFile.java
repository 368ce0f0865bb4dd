package interlab.importing;

import interlab.files.FileReference;
import interlab.mapping.Directions;
import interlab.platform.Digests;
import interlab.platform.Json;
import interlab.sheets.Reading;
import interlab.sheets.StudyResult;
import interlab.sheets.StudySheet;
import interlab.study.Study;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.ws.rs.NotFoundException;
import java.util.UUID;

/** An uploaded file that holds a whole study. Nothing of it enters the study until the coordinator has checked it. */
@Entity
public class StudyFile extends PanacheEntityBase {
    @Id
    private UUID id;

    private long studyId;
    private String file;
    private String directions = Json.write(Directions.NONE);

    protected StudyFile() {}

    StudyFile(Study study, FileReference file) {
        this.id = UUID.randomUUID();
        this.studyId = study.id();
        this.file = Json.write(file);
    }

    static StudyFile of(Study study, UUID id) {
        return StudyFile.<StudyFile>findByIdOptional(id)
                .filter(found -> found.studyId == study.id())
                .orElseThrow(NotFoundException::new);
    }

    Reading<StudyResult> read() {
        return StudySheet.read(
                file().content(), directions().mark(), directions().tables());
    }

    void direct(Directions changed) {
        directions = Json.write(changed);
    }

    Directions directions() {
        return Json.read(directions, Directions.class);
    }

    /** The same file under the same directions always reads the same. */
    public String stamp() {
        return Digests.of(file + directions);
    }

    public FileReference file() {
        return Json.read(file, FileReference.class);
    }

    public String url() {
        return "/studies/" + studyId + "/import/" + id;
    }
}
