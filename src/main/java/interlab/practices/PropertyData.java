package interlab.practices;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * All results on one property.
 *
 * @param unit may be empty
 * @param decimals decimal places that laboratories were asked to report
 * @param referenceValues accepted reference values by material, where they exist
 */
public record PropertyData(
        String name,
        String unit,
        int decimals,
        List<Datum> results,
        Map<String, BigDecimal> referenceValues,
        Setting setting) {

    public PropertyData(
            String name, String unit, int decimals, List<Datum> results, Map<String, BigDecimal> referenceValues) {
        this(name, unit, decimals, results, referenceValues, Setting.UNKNOWN);
    }

    public PropertyData with(List<Datum> others) {
        return new PropertyData(name, unit, decimals, others, referenceValues, setting);
    }

    public PropertyData with(Setting other) {
        return new PropertyData(name, unit, decimals, results, referenceValues, other);
    }
}
