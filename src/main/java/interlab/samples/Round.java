package interlab.samples;

import interlab.forms.Refusal;
import interlab.recruiting.Laboratory;
import interlab.study.Study;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** One distribution of units with its results. The figures of a study come from its main round. */
@Entity
public class Round extends PanacheEntityBase {
    enum Kind {
        MAIN
    }

    @Id
    private UUID id;

    @Column
    private long studyId;

    @Enumerated(EnumType.STRING)
    @Column
    private Kind kind = Kind.MAIN;

    private long seed;
    private boolean open = true;

    protected Round() {}

    Round(Study study, long seed) {
        this.id = UUID.randomUUID();
        this.studyId = study.id();
        this.seed = seed;
    }

    public static Optional<Round> main(Study study) {
        return find("studyId = ?1 and kind = MAIN", study.id()).firstResultOptional();
    }

    /** A closed round with no units and no draw, and each laboratory's part in it. */
    public static Map<Laboratory, Assignment> ranElsewhere(Study study, List<Laboratory> laboratories) {
        Round round = new Round(study, 0);
        round.persist();
        Map<Laboratory, Assignment> assignments = new LinkedHashMap<>();
        laboratories.forEach(laboratory -> assignments.put(laboratory, new Assignment(round, laboratory, 0)));
        Assignment.persist(assignments.values());
        round.close();
        return assignments;
    }

    static Round drawn(Study study) {
        return main(study).orElseThrow(() -> new Refusal("The test units have not been drawn yet."));
    }

    public void close() {
        open = false;
    }

    public UUID id() {
        return id;
    }

    public long seed() {
        return seed;
    }

    public boolean open() {
        return open;
    }
}
