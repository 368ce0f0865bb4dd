package interlab.results;

import interlab.recruiting.Laboratory;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A message between a laboratory and the coordinator. Nobody else reads it. */
@Entity
@Immutable
public class Message extends PanacheEntityBase {
    public enum Kind {
        QUERY("Query"),
        QUERY_DROPPED("Word on a query"),
        ANSWER("Answer"),
        QUESTION("Question"),
        MESSAGE("Message"),
        NOTICE("Notice to all laboratories");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private UUID laboratoryId;

    @Enumerated(EnumType.STRING)
    private Kind kind;

    private String author;
    private Instant at;
    private String text;

    protected Message() {}

    Message(Laboratory laboratory, Kind kind, String author, Instant at, String text) {
        this.laboratoryId = laboratory.id();
        this.kind = kind;
        this.author = author;
        this.at = at;
        this.text = text;
    }

    /** Oldest first. */
    static List<Message> of(List<Laboratory> laboratories) {
        return list(
                "laboratoryId in ?1 order by id",
                laboratories.stream().map(Laboratory::id).toList());
    }

    UUID laboratoryId() {
        return laboratoryId;
    }

    public Kind kind() {
        return kind;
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
