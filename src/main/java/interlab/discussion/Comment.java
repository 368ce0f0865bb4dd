package interlab.discussion;

import interlab.study.Actor;
import interlab.study.Study;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import org.hibernate.annotations.Immutable;

/** A remark in the team's discussion, which laboratories do not see. */
@Entity(name = "StudyComment")
@Immutable
public class Comment extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column
    private long studyId;

    private String author;
    private Instant at;
    private String text;

    protected Comment() {}

    Comment(Actor actor, Instant at, String text) {
        this.studyId = actor.study().id();
        this.author = actor.name();
        this.at = at;
        this.text = text;
    }

    static List<Comment> on(Study study) {
        return list("studyId = ?1 order by id", study.id());
    }

    public String author() {
        return author;
    }

    public Instant at() {
        return at;
    }

    public String text() {
        return text;
    }
}
