package interlab.practices.d2777;

import interlab.statistics.Decimals;
import interlab.statistics.d2777.Overall;
import interlab.statistics.d2777.Paired;
import interlab.statistics.d2777.Percent;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The samples that share a pair's name. Only two of them give a single-operator deviation.
 *
 * @param name empty for a sample that belongs to no pair
 * @param levels the lower true value first
 * @param duplicates whether the true values are equal
 */
record Pair(
        String name,
        List<Level> levels,
        boolean duplicates,
        Paired both,
        @Nullable BigDecimal sd) {
    static Pair of(String name, List<Results> samples, BigDecimal background) {
        boolean complete = samples.size() == 2;
        Paired both =
                complete ? Paired.of(samples.get(0).usable(), samples.get(1).usable()) : new Paired(List.of());
        boolean duplicates =
                complete && equal(samples.get(0).trueValue(), samples.get(1).trueValue());
        Overall shared = duplicates ? both.duplicateOverall() : null;
        List<Level> levels = samples.stream()
                .map(sample -> new Level(sample, shared == null ? sample.own() : shared, background))
                .toList();
        return new Pair(name, levels, duplicates, both, duplicates ? both.duplicateSd() : both.youdenSd());
    }

    private static boolean equal(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return one != null && other != null && one.compareTo(other) == 0;
    }

    boolean complete() {
        return levels.size() == 2;
    }

    List<String> samples() {
        return levels.stream().map(Level::name).toList();
    }

    /** The average of the two samples' means. */
    @Nullable
    BigDecimal mean() {
        return average(level -> level.overall().mean());
    }

    @Nullable
    BigDecimal concentration() {
        return average(Level::concentration);
    }

    @Nullable
    BigDecimal relativeSd() {
        return Percent.relative(sd, mean());
    }

    private @Nullable BigDecimal average(Function<Level, @Nullable BigDecimal> figure) {
        BigDecimal lower = figure.apply(levels.get(0));
        BigDecimal higher = complete() ? figure.apply(levels.get(1)) : null;
        return lower == null || higher == null ? null : Decimals.average(lower.add(higher), 2);
    }
}
