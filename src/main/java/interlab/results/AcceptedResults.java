package interlab.results;

import interlab.study.Study;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;

/**
 * A study's accepted results, named without loading them. Results never change, so equal values stand for equal results.
 *
 * @param submissions those whose results count, which is each laboratory's up to the last that was accepted
 */
public record AcceptedResults(List<Source> submissions) {
    private static final int ROWS_AT_A_TIME = 10_000;

    public record Source(UUID id, int code, int number) {}

    public static AcceptedResults of(Study study) {
        return new AcceptedResults(Submission.getEntityManager()
                .createQuery("""
                        select s.id, l.code, s.number
                        from Submission s, Assignment a, Laboratory l
                        where a.id = s.assignmentId and l.id = a.laboratoryId and l.studyId = ?1
                          and exists (from Submission t
                                      where t.assignmentId = a.id and t.number >= s.number and t.state = ?2)
                        order by l.code, s.number""", Source.class)
                .setParameter(1, study.id())
                .setParameter(2, Submission.State.ACCEPTED)
                .getResultList());
    }

    /** Every version, oldest first within a slot. The order says nothing about who sent when. */
    public List<AcceptedResult> history() {
        List<AcceptedResult> history = new ArrayList<>();
        Result.getSession().doWork(connection -> read(connection, history));
        history.sort(Comparator.comparingInt(AcceptedResult::propertyId)
                .thenComparingInt(AcceptedResult::materialId)
                .thenComparingInt(AcceptedResult::code)
                .thenComparingInt(AcceptedResult::replicate)
                .thenComparingInt(AcceptedResult::submission));
        return history;
    }

    /** Past the session, and in batches, since a large study has a quarter of a million. */
    private void read(Connection connection, List<AcceptedResult> into) throws SQLException {
        try (PreparedStatement query =
                connection.prepareStatement("select s.place::int, property_id, material_id, replicate, text, value"
                        + " from unnest(?) with ordinality s (id, place) join result on submission_id = s.id")) {
            query.setArray(
                    1,
                    connection.createArrayOf(
                            "uuid", submissions.stream().map(Source::id).toArray()));
            query.setFetchSize(ROWS_AT_A_TIME);
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    Source source = submissions.get(rows.getInt(1) - 1);
                    into.add(new AcceptedResult(
                            source.code,
                            rows.getInt(2),
                            rows.getInt(3),
                            rows.getInt(4),
                            rows.getString(5),
                            rows.getBigDecimal(6),
                            source.number));
                }
            }
        }
    }
}
