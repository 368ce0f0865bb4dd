package interlab.sheets;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A result as a laboratory gave it.
 *
 * @param text as typed
 * @param number its exact value; null for a qualified result such as "&lt;0.5" or "ND"
 */
public record ReportedValue(String text, @Nullable BigDecimal number) {

    /** The number in one plain spelling, or a qualified result's own words. */
    public String understood() {
        return number == null ? text : number.toPlainString();
    }
}
