package interlab.causes;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;

/** A laboratory that is high or low throughout. Leaning one way is usual; standing apart is not (E691 17.2.1). */
final class Leaning {
    private static final int FEWEST_MATERIALS = 3;

    /** Keeps another laboratory's slip from counting as its leaning. */
    private static final double LARGEST_SCORE = 3;

    private Leaning() {}

    static Optional<Cause> of(Layout layout, String laboratory) {
        List<Peers> cells = layout.of(laboratory).stream()
                .filter(peers -> !layout.background(peers.cell().material()))
                .toList();
        if (cells.size() < FEWEST_MATERIALS) {
            return Optional.empty();
        }
        // The median, which one or two slips do not move.
        double lean =
                StatUtils.percentile(cells.stream().mapToDouble(Leaning::score).toArray(), 50);
        List<Readings> leaning = cells.stream()
                .filter(peers -> score(peers) * lean > 0)
                .sorted(Comparator.comparingDouble(peers -> -Math.abs(score(peers))))
                .map(Peers::cell)
                .toList();
        if (Math.abs(lean) < 1 || leaning.size() < cells.size() - cells.size() / 10) {
            return Optional.empty();
        }
        double[] others = others(cells);
        if (others.length < Layout.FEWEST_PEERS || Band.around(others, 0.1).chance(lean) > layout.patternChance()) {
            return Optional.empty();
        }
        return Optional.of(Cause.pattern(
                Cause.Kind.HIGH_OR_LOW,
                leaning,
                (lean > 0 ? "High" : "Low") + " throughout",
                "Its average is " + (lean > 0 ? "above" : "below") + " the others’ on " + leaning.size() + " of "
                        + cells.size() + " materials, and by far more than they lean either way."
                        + " Calibration, a reagent or a blank could do that (E691 17.2.1)."));
    }

    private static double score(Peers peers) {
        return peers.between().score(peers.cell().mean());
    }

    /** Each other laboratory's average score on the same scale. */
    private static double[] others(List<Peers> cells) {
        Map<String, DoubleSummaryStatistics> scores = new TreeMap<>();
        for (Peers peers : cells) {
            for (Readings other : peers.others()) {
                double score = peers.between().score(other.mean());
                scores.computeIfAbsent(other.laboratory(), key -> new DoubleSummaryStatistics())
                        .accept(Math.max(-LARGEST_SCORE, Math.min(LARGEST_SCORE, score)));
            }
        }
        return scores.values().stream()
                .filter(each -> each.getCount() >= FEWEST_MATERIALS)
                .mapToDouble(DoubleSummaryStatistics::getAverage)
                .toArray();
    }
}
