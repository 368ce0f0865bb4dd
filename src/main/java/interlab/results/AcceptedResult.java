package interlab.results;

import java.math.BigDecimal;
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

    public boolean sameSlot(AcceptedResult other) {
        return code == other.code
                && propertyId == other.propertyId
                && materialId == other.materialId
                && replicate == other.replicate;
    }
}
