package interlab.practices;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The counts that design rules are about.
 *
 * @param committed laboratories that have accepted
 * @param awaited laboratories that were invited and have not answered
 * @param levels distinct nominal levels given for the materials; 0 when none is given
 * @param samples the materials of a design of Youden pairs
 * @param pilot null when no figures from a pilot are known
 */
public record DesignOutline(
        int committed,
        int awaited,
        int materials,
        int levels,
        int replicates,
        int sparePercent,
        int questions,
        List<Planned> samples,
        @Nullable PilotRatios pilot) {

    /** A sample with its nominal concentration, if that is a number. */
    public record Planned(Sample sample, @Nullable BigDecimal level) {}

    public DesignOutline(
            int committed, int awaited, int materials, int levels, int replicates, int sparePercent, int questions) {
        this(committed, awaited, materials, levels, replicates, sparePercent, questions, List.of(), null);
    }
}
