package interlab.sheets;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about one sample of a design of Youden pairs. A name that it does not give is empty.
 *
 * @param property empty when the row holds for every property
 * @param background of the sample's matrix
 */
public record DesignRow(
        String material,
        String pair,
        String matrix,
        String property,
        @Nullable BigDecimal trueValue,
        @Nullable BigDecimal background) {}
