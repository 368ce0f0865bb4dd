package interlab.practices.d2777;

import interlab.practices.Datum;
import interlab.practices.NaturalOrder;
import interlab.practices.PropertyData;
import interlab.practices.Sample;
import interlab.practices.Sample.Kind;
import interlab.statistics.d2777.Grubbs;
import interlab.statistics.d2777.Overall;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the laboratories reported on one sample.
 *
 * @param usable by laboratory: its first result that is a number and was not excluded
 * @param own of these results alone, even in a blind duplicate
 * @param grubbs null where the test cannot be made
 */
record Results(
        String name,
        Sample sample,
        @Nullable BigDecimal trueValue,
        List<Datum> reported,
        Map<String, BigDecimal> usable,
        Overall own,
        @Nullable Grubbs grubbs) {

    private static final Sample UNPLACED = new Sample(Kind.PAIRED, "", "");

    /** By rising true value, or by mean where that is missing. */
    static final Comparator<Results> RISING = Comparator.comparing(
                    (Results results) -> Optional.ofNullable(results.trueValue)
                            .or(() -> Optional.ofNullable(results.own.mean()))
                            .orElse(BigDecimal.ZERO))
            .thenComparing(Results::name, NaturalOrder.INSTANCE);

    static List<Results> allOf(PropertyData property) {
        return property.results().stream().collect(Collectors.groupingBy(Datum::material)).entrySet().stream()
                .map(material -> of(material.getKey(), material.getValue(), property))
                .sorted(RISING)
                .toList();
    }

    private static Results of(String name, List<Datum> results, PropertyData property) {
        List<Datum> reported = new ArrayList<>(results);
        reported.sort(Comparator.comparingInt(Datum::replicate));
        Map<String, BigDecimal> usable = new HashMap<>(2 * reported.size());
        for (Datum result : reported) {
            if (result.usable()) {
                usable.putIfAbsent(result.laboratory(), result.value());
            }
        }
        Sample sample = sample(property, name);
        Overall own = Overall.of(usable.values());
        Grubbs grubbs = sample.kind() == Kind.QUALITY_CONTROL ? null : Grubbs.of(usable, own);
        return new Results(name, sample, property.referenceValues().get(name), reported, usable, own, grubbs);
    }

    /** A material that the design does not know is analyzed as a sample without a pair. */
    static Sample sample(PropertyData property, String material) {
        return property.setting().samples().getOrDefault(material, UNPLACED);
    }

    /** Whether every result was excluded, which takes the sample out of the study. */
    boolean excluded() {
        return reported.stream().allMatch(Datum::excluded);
    }

    /** How many results such as "&lt;0.5" stay out although nobody excluded them. */
    long qualified() {
        return reported.stream()
                .filter(result -> !result.excluded() && result.value() == null)
                .count();
    }

    /** How many numbers stay out because their laboratory gave an earlier one. */
    long surplus() {
        return reported.stream().filter(result -> !result.excluded()).count() - qualified() - usable.size();
    }
}
