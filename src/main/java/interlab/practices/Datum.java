package interlab.practices;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One test result as the analysis sees it.
 *
 * @param text as reported or corrected, to be shown
 * @param value null for a qualified result such as "&lt;0.5", which stays out of the statistics
 * @param correctedFrom the text first reported, if the result was corrected
 */
public record Datum(
        String laboratory,
        String material,
        int replicate,
        String text,
        @Nullable BigDecimal value,
        boolean excluded,
        @Nullable String correctedFrom) {
    /** Whether it enters the statistics. */
    public boolean usable() {
        return !excluded && value != null;
    }
}
