package interlab.statistics.d6300;

import org.jspecify.annotations.Nullable;

/** One laboratory's one or two results on one sample. */
public record Duplicate(Observation first, @Nullable Observation second) {
    public String laboratory() {
        return first.laboratory();
    }

    public String sample() {
        return first.sample();
    }

    public boolean complete() {
        return second != null;
    }

    int size() {
        return complete() ? 2 : 1;
    }

    /** A lone result stands in for its partner (7.5.1). */
    public double mean() {
        return second == null ? first.value() : (first.value() + second.value()) / 2;
    }

    public double difference() {
        return second == null ? 0 : Math.abs(first.value() - second.value());
    }

    Observation fartherFrom(double level) {
        return second != null && Math.abs(second.value() - level) > Math.abs(first.value() - level) ? second : first;
    }
}
