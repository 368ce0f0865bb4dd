package interlab.samples;

import interlab.recruiting.Laboratory;
import interlab.study.Study;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One laboratory's part in a round: its box of units, and where that box is. */
@Entity
public class Assignment extends PanacheEntityBase {
    @Id
    private UUID id;

    private UUID roundId;
    private UUID laboratoryId;
    private int drawPosition;
    private @Nullable LocalDate shippedOn;
    private String tracking = "";
    private @Nullable LocalDate receivedOn;
    private String damage = "";
    private String receiptRecordedBy = "";
    private boolean reopened;

    protected Assignment() {}

    Assignment(Round round, Laboratory laboratory, int drawPosition) {
        this.id = UUID.randomUUID();
        this.roundId = round.id();
        this.laboratoryId = laboratory.id();
        this.drawPosition = drawPosition;
        this.reopened = !round.open();
    }

    public static Optional<Assignment> of(Study study, Laboratory laboratory) {
        return Round.main(study)
                .flatMap(round -> find("roundId = ?1 and laboratoryId = ?2", round.id(), laboratory.id())
                        .firstResultOptional());
    }

    /** By laboratory id. */
    public static Map<UUID, Assignment> of(Study study) {
        return Round.main(study).stream()
                .flatMap(round -> Assignment.<Assignment>list("roundId", round.id()).stream())
                .collect(Collectors.toMap(Assignment::laboratoryId, Function.identity()));
    }

    void ship(LocalDate day, String tracking) {
        this.shippedOn = day;
        this.tracking = tracking;
    }

    void receive(LocalDate day, String damage, String recordedBy) {
        this.receivedOn = day;
        this.damage = damage;
        this.receiptRecordedBy = recordedBy;
    }

    /** Lets this laboratory send results although its round is closed. */
    public void reopen() {
        reopened = true;
    }

    public void close() {
        reopened = false;
    }

    public boolean awaitsShipment() {
        return shippedOn == null && receivedOn == null;
    }

    public boolean takesResults() {
        return reopened || Round.<Round>findById(roundId).open();
    }

    public UUID id() {
        return id;
    }

    public UUID laboratoryId() {
        return laboratoryId;
    }

    int drawPosition() {
        return drawPosition;
    }

    public @Nullable LocalDate shippedOn() {
        return shippedOn;
    }

    public String tracking() {
        return tracking;
    }

    public @Nullable LocalDate receivedOn() {
        return receivedOn;
    }

    /** What was wrong with the box; empty when all arrived intact. */
    public String damage() {
        return damage;
    }

    /** The coordinator who took the receipt down; empty when the laboratory confirmed it. */
    public String receiptRecordedBy() {
        return receiptRecordedBy;
    }
}
