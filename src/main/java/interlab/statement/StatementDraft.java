package interlab.statement;

import interlab.platform.Json;
import interlab.practices.StatementProse;
import interlab.study.Actor;
import interlab.study.Study;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.Optional;
import org.hibernate.annotations.Immutable;

/** One saved state of the prose, with the generated text that it was edited from. The latest counts. */
@Entity
@Immutable
class StatementDraft extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column
    private long studyId;

    private String prose;
    private String generated;
    private String author;

    protected StatementDraft() {}

    StatementDraft(Actor actor, StatementProse prose, StatementProse generated) {
        this.studyId = actor.study().id();
        this.prose = Json.write(prose);
        this.generated = Json.write(generated);
        this.author = actor.name();
    }

    static Optional<StatementDraft> latest(Study study) {
        return find("studyId = ?1 order by id desc", study.id()).firstResultOptional();
    }

    StatementProse prose() {
        return Json.read(prose, StatementProse.class);
    }

    StatementProse generated() {
        return Json.read(generated, StatementProse.class);
    }

    String author() {
        return author;
    }
}
