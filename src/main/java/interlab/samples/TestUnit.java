package interlab.samples;

import interlab.design.Material;
import interlab.design.Replication;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A labeled portion of a material (E691 3.2.3). Laboratories know it by its label alone. */
@Entity
public class TestUnit extends PanacheEntityBase {
    static final int ALL_REPLICATES = 0;

    /** Where a unit goes: to whom, for which replicate, and at which place in their test order. */
    record Place(@Nullable UUID assignmentId, int replicate, int testOrder) {}

    @Id
    private UUID id;

    @Column
    private UUID roundId;

    private int materialId;

    @Column
    private int number;

    private String label;

    @Column
    private int drawRank;

    private @Nullable UUID assignmentId;
    private int replicate;
    private int testOrder;
    private boolean spoiled;

    protected TestUnit() {}

    TestUnit(Round round, Material material, int number, String label, int drawRank) {
        this.id = UUID.randomUUID();
        this.roundId = round.id();
        this.materialId = material.id();
        this.number = number;
        this.label = label;
        this.drawRank = drawRank;
    }

    /** In the order of labeling. */
    static List<TestUnit> of(Round round) {
        return list("roundId = ?1 order by materialId, number", round.id());
    }

    /** In test order. */
    public static List<TestUnit> of(Assignment assignment) {
        return list("assignmentId = ?1 order by testOrder", assignment.id());
    }

    /** In the order of the draw. */
    static List<TestUnit> spares(Round round, int materialId) {
        return list(
                "roundId = ?1 and materialId = ?2 and assignmentId is null and not spoiled order by drawRank",
                round.id(),
                materialId);
    }

    Place place() {
        return new Place(assignmentId, replicate, testOrder);
    }

    void moveTo(Place place) {
        assignmentId = place.assignmentId();
        replicate = place.replicate();
        testOrder = place.testOrder();
    }

    void spoil() {
        assignmentId = null;
        spoiled = true;
    }

    boolean spoiled() {
        return spoiled;
    }

    /** The numbers of the values that this unit gives. */
    public List<Integer> replicates(Replication replication) {
        return replicate == ALL_REPLICATES
                ? replication.valuesOf(1, replication.replicates())
                : replication.valuesOf(replicate, replicate);
    }

    public int materialId() {
        return materialId;
    }

    public String label() {
        return label;
    }
}
