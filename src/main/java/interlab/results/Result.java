package interlab.results;

import interlab.samples.Assignment;
import interlab.sheets.ReportedValue;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.util.HashMap;
import java.util.List;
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

    /** Past the session, which would hold a large import in memory several times over. */
    static void store(Submission submission, List<Reported> results) {
        getSession().flush();
        getSession().doWork(connection -> {
            try (PreparedStatement insert = connection.prepareStatement(
                    "insert into result (id, submission_id,"
                            + " property_id, material_id, replicate, label, text, value) values (gen_random_uuid(), ?, ?, ?, ?, ?, ?, ?)")) {
                int waiting = 0;
                for (Reported reported : results) {
                    insert.setObject(1, submission.id());
                    insert.setInt(2, reported.slot().propertyId());
                    insert.setInt(3, reported.slot().materialId());
                    insert.setInt(4, reported.slot().replicate());
                    insert.setString(5, reported.label());
                    insert.setString(6, reported.value().text());
                    insert.setBigDecimal(7, reported.value().number());
                    insert.addBatch();
                    if (++waiting % 5000 == 0) {
                        insert.executeBatch();
                    }
                }
                insert.executeBatch();
            }
        });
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
