package interlab.results;

import interlab.samples.Assignment;
import interlab.sheets.ReportedValue;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One test result, as typed and as its exact decimal. A later submission adds a row and changes none. */
@Entity
@Immutable
class Result extends PanacheEntityBase {
    @Id
    private UUID id;

    @Column
    private UUID submissionId;

    private int propertyId;
    private int materialId;
    private int replicate;
    private String label;
    private String text;
    private @Nullable BigDecimal value;

    protected Result() {}

    Result(Submission submission, Reported reported) {
        this.id = UUID.randomUUID();
        this.submissionId = submission.id();
        this.propertyId = reported.slot().propertyId();
        this.materialId = reported.slot().materialId();
        this.replicate = reported.slot().replicate();
        this.label = reported.label();
        this.text = reported.value().text();
        this.value = reported.value().number();
    }

    /** What stood once the submission with this number had come in. */
    static Map<Slot, Reported> asOf(Assignment assignment, int number) {
        Map<Slot, Reported> latest = new HashMap<>();
        Result.<Result>list(
                        "select r from Result r, Submission s where s.id = r.submissionId and s.assignmentId = ?1"
                                + " and s.number <= ?2 order by s.number",
                        assignment.id(),
                        number)
                .forEach(result -> latest.put(result.reported().slot(), result.reported()));
        return latest;
    }

    static Map<Slot, Reported> latest(Assignment assignment) {
        return asOf(assignment, Integer.MAX_VALUE);
    }

    private Reported reported() {
        return new Reported(new Slot(propertyId, materialId, replicate), label, new ReportedValue(text, value));
    }
}
