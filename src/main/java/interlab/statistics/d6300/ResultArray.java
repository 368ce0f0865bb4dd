package interlab.statistics.d6300;

import interlab.statistics.Transformation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The laboratories × samples array on one scale. Samples and cells keep the order in which they came. */
public final class ResultArray {
    /** Deviations below this share of the values are the rounding of doubles, and no variation. */
    private static final double NOISE = 1e-14;

    private final Map<String, List<Duplicate>> bySample = new LinkedHashMap<>();
    private final double largest;

    /** At most two results in a cell, each within the scale's domain. */
    public ResultArray(List<Observation> results, Transformation scale) {
        Map<Suspect, Duplicate> cells = new LinkedHashMap<>();
        double reach = 0;
        for (Observation raw : results) {
            Observation result =
                    new Observation(raw.laboratory(), raw.sample(), raw.replicate(), scale.apply(raw.value()));
            reach = Math.max(reach, Math.abs(result.value()));
            cells.merge(new Suspect(raw.laboratory(), raw.sample(), 0), new Duplicate(result, null), (cell, next) -> {
                if (cell.complete()) {
                    throw new IllegalArgumentException("A cell has more than two results");
                }
                return new Duplicate(cell.first(), result);
            });
        }
        largest = reach;
        cells.values()
                .forEach(cell -> bySample.computeIfAbsent(cell.sample(), sample -> new ArrayList<>())
                        .add(cell));
    }

    public List<String> samples() {
        return List.copyOf(bySample.keySet());
    }

    public List<String> laboratories() {
        return cells().map(Duplicate::laboratory).distinct().toList();
    }

    public Stream<Duplicate> cells() {
        return bySample.values().stream().flatMap(List::stream);
    }

    public List<Duplicate> cells(String sample) {
        return bySample.getOrDefault(sample, List.of());
    }

    /** Of the sample's results, so a lone one counts once. */
    public double mean(String sample) {
        List<Duplicate> cells = cells(sample);
        return cells.stream().mapToDouble(cell -> cell.size() * cell.mean()).sum()
                / cells.stream().mapToInt(Duplicate::size).sum();
    }

    /** Zero in place of a deviation that is only rounding. */
    double denoised(double deviation) {
        return Math.abs(deviation) <= NOISE * largest ? 0 : deviation;
    }

    public List<SampleSpread> spreads() {
        return bySample.keySet().stream()
                .map(sample -> SampleSpread.of(this, sample))
                .toList();
    }
}
