package interlab.statistics.e691;

import interlab.statistics.OneWayAnova;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Why a figure is missing. Every null in {@link MaterialStatistics} has one of these behind it. */
public enum Gap {
    NO_RESULTS("there is no numerical result, so nothing can be computed", m -> m.laboratories() == 0),
    ONE_LABORATORY(
            "only one laboratory has results, so reproducibility, h and the critical values cannot be computed",
            m -> m.laboratories() == 1),
    TWO_LABORATORIES("only two laboratories have results, so h has no critical value", m -> m.laboratories() == 2),
    NO_REPLICATES(
            "no laboratory has more than one result, so repeatability, reproducibility and k cannot be computed",
            m -> m.laboratories() > 0 && replicated(m) == 0),
    SINGLE_RESULTS(
            "a cell with only one result counts toward the average and reproducibility, but has no standard"
                    + " deviation and no k",
            m -> replicated(m) > 0 && replicated(m) < m.laboratories()),
    ONE_REPLICATED_CELL(
            "only one laboratory has more than one result, so repeatability rests on it alone and k has no critical"
                    + " value",
            m -> m.laboratories() > 1 && replicated(m) == 1),
    IDENTICAL_REPLICATES(
            "the replicates are identical in every laboratory, so the repeatability standard deviation is zero and k"
                    + " cannot be computed. The results probably have too few digits",
            m -> isZero(m.withinVariance())),
    EQUAL_AVERAGES(
            "all laboratories have the same average, so h cannot be computed", m -> isZero(m.varianceOfAverages()));

    private final String reason;

    @SuppressWarnings("ImmutableEnumChecker") // The conditions hold no state.
    private final Predicate<OneWayAnova> condition;

    Gap(String reason, Predicate<OneWayAnova> condition) {
        this.reason = reason;
        this.condition = condition;
    }

    /** Worded to follow the material's name and a colon. */
    public String reason() {
        return reason;
    }

    static List<Gap> in(OneWayAnova material) {
        return Arrays.stream(values())
                .filter(gap -> gap.condition.test(material))
                .toList();
    }

    private static long replicated(OneWayAnova material) {
        return material.cells().stream().filter(cell -> cell.n() > 1).count();
    }

    private static boolean isZero(@Nullable BigDecimal variance) {
        return variance != null && variance.signum() == 0;
    }
}
