package interlab.results;

import interlab.study.Study;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A result as it leaves this package: inspected, and under the laboratory's code alone.
 *
 * @param submission the number of the laboratory's submission that brought it
 */
public record AcceptedResult(
        int code,
        int propertyId,
        int materialId,
        int replicate,
        String text,
        @Nullable BigDecimal value,
        int submission) {

    /** Every version, oldest first within a slot. The order says nothing about who sent when. */
    public static List<AcceptedResult> history(Study study) {
        return Result.getEntityManager()
                .createQuery("""
                        select l.code, r.propertyId, r.materialId, r.replicate, r.text, r.value, s.number
                        from Result r, Submission s, Assignment a, Laboratory l
                        where s.id = r.submissionId and a.id = s.assignmentId and l.id = a.laboratoryId
                          and l.studyId = ?1
                          and exists (from Submission t
                                      where t.assignmentId = a.id and t.number >= s.number and t.state = ?2)
                        order by r.propertyId, r.materialId, l.code, r.replicate, s.number""", AcceptedResult.class)
                .setParameter(1, study.id())
                .setParameter(2, Submission.State.ACCEPTED)
                .getResultList();
    }

    public boolean sameSlot(AcceptedResult other) {
        return code == other.code
                && propertyId == other.propertyId
                && materialId == other.materialId
                && replicate == other.replicate;
    }

    public String laboratory() {
        return Integer.toString(code);
    }
}
