package interlab.statistics.c802;

import interlab.statistics.Decimals;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A single-operator and a multilaboratory figure of one kind, such as 1s or d2s%. Null where there is none. */
public record Indexes(
        @Nullable BigDecimal singleOperator, @Nullable BigDecimal multilaboratory) {
    public static final Indexes NONE = new Indexes(null, null);

    /** The 95 % points of the range of 2 to 10 normal results, in standard deviations, to one place. */
    public static final List<BigDecimal> RANGE_MULTIPLIERS = Stream.of(
                    "2.8", "3.3", "3.6", "3.9", "4.0", "4.2", "4.3", "4.4", "4.5")
            .map(BigDecimal::new)
            .toList();

    public static final BigDecimal TWO_ROOT_TWO = Decimals.root(BigDecimal.valueOf(8));

    /** The root of the average variance (8.4.2). */
    public static Indexes pooled(List<Indexes> deviations) {
        return mean(deviations.stream().map(each -> each.map(sd -> sd.pow(2))).toList())
                .map(Decimals::root);
    }

    /** Coefficients of variation cannot be pooled, and are averaged (8.4.3). */
    public static Indexes mean(List<Indexes> materials) {
        return combined(materials, Decimals::mean);
    }

    /** The two may come from different materials (8.4.5). */
    public static Indexes maximum(List<Indexes> materials) {
        return combined(materials, Collections::max);
    }

    /** d2s from 1s, or d2s% from 1s% (X1.3.8.1). */
    public Indexes differenceLimits() {
        return map(TWO_ROOT_TWO::multiply);
    }

    public Indexes map(UnaryOperator<BigDecimal> change) {
        return new Indexes(
                singleOperator == null ? null : change.apply(singleOperator),
                multilaboratory == null ? null : change.apply(multilaboratory));
    }

    /** Those of the two that exist. */
    public Stream<BigDecimal> figures() {
        return Stream.concat(Stream.ofNullable(singleOperator), Stream.ofNullable(multilaboratory));
    }

    /** The single-operator figures that exist, then the multilaboratory ones. */
    public static List<List<BigDecimal>> columns(List<Indexes> materials) {
        return List.of(
                materials.stream()
                        .map(Indexes::singleOperator)
                        .filter(Objects::nonNull)
                        .toList(),
                materials.stream()
                        .map(Indexes::multilaboratory)
                        .filter(Objects::nonNull)
                        .toList());
    }

    private static Indexes combined(List<Indexes> materials, Function<List<BigDecimal>, BigDecimal> combine) {
        List<List<BigDecimal>> columns = columns(materials);
        return new Indexes(
                columns.get(0).isEmpty() ? null : combine.apply(columns.get(0)),
                columns.get(1).isEmpty() ? null : combine.apply(columns.get(1)));
    }
}
