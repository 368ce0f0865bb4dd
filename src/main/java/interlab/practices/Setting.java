package interlab.practices;

import java.math.BigDecimal;
import java.util.Map;

/**
 * What an analysis needs to know of the design, apart from the results.
 *
 * @param replicates test results asked of each laboratory; 0 when only the data can tell
 * @param determinations averaged into one test result. With 3, results 1 to 3 are the first test result's, and so on
 * @param samples by material, in a design of Youden pairs
 * @param backgrounds by matrix, where they are given instead of being reported by the laboratories
 * @param exempt whether the practice's minimum number of laboratories is waived
 */
public record Setting(
        int replicates,
        int determinations,
        Map<String, Sample> samples,
        Map<String, BigDecimal> backgrounds,
        boolean exempt,
        StatementForm form,
        Judgment judgment) {
    public static final Setting UNKNOWN = new Setting(0, 1, Map.of(), Map.of(), false, StatementForm.SUGGESTED);

    public Setting(
            int replicates,
            int determinations,
            Map<String, Sample> samples,
            Map<String, BigDecimal> backgrounds,
            boolean exempt,
            StatementForm form) {
        this(replicates, determinations, samples, backgrounds, exempt, form, Judgment.NONE);
    }

    public Setting with(Judgment other) {
        return new Setting(replicates, determinations, samples, backgrounds, exempt, form, other);
    }
}
