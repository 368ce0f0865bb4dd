package interlab.statistics.d2777;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * Finds the laboratories that are high or low throughout a matrix (10.1), by Youden's idea of summing ranks.
 *
 * <pre>z = Σ(rank − (n + 1)/2) / √(Σ(n² − 1)/12)</pre>
 *
 * The normal approximation lets each sample have its own n. A laboratory stands out when |z| passes the two-sided 5 %
 * point, shared among all laboratories, and its every result is on the same side of the median.
 */
public final class RankSums {
    private static final double LEVEL = 0.05;

    /** A laboratory that stands out. Rank 1 is the lowest result. */
    public record Standing(String laboratory, int samples, double meanRank, double z, double critical) {
        public boolean high() {
            return z > 0;
        }
    }

    private static final class Tally {
        private int samples;
        private int sides;
        private double ranks;
        private double offset;
        private double variance;

        void add(double rank, int n) {
            double fromMiddle = rank - (n + 1) / 2.0;
            samples++;
            sides += (int) Math.signum(fromMiddle);
            ranks += rank;
            offset += fromMiddle;
            variance += ((double) n * n - 1) / 12;
        }
    }

    private RankSums() {}

    /** Takes each sample's results by laboratory. The most extreme laboratory comes first. */
    public static List<Standing> throughout(List<Map<String, BigDecimal>> samples) {
        Map<String, Tally> tallies = new HashMap<>();
        samples.forEach(sample -> rank(sample, tallies));
        if (tallies.isEmpty()) {
            return List.of();
        }
        double critical = new NormalDistribution().inverseCumulativeProbability(1 - LEVEL / 2 / tallies.size());
        List<Standing> standings = new ArrayList<>();
        tallies.forEach((laboratory, tally) -> {
            if (Math.abs(tally.sides) == tally.samples) {
                double z = tally.offset / Math.sqrt(tally.variance);
                standings.add(new Standing(laboratory, tally.samples, tally.ranks / tally.samples, z, critical));
            }
        });
        return standings.stream()
                .filter(standing -> Math.abs(standing.z()) > critical)
                .sorted(Comparator.comparingDouble((Standing standing) -> -Math.abs(standing.z()))
                        .thenComparing(Standing::laboratory))
                .toList();
    }

    /** Equal results share the average of their ranks. */
    private static void rank(Map<String, BigDecimal> sample, Map<String, Tally> tallies) {
        List<Map.Entry<String, BigDecimal>> sorted = new ArrayList<>(sample.entrySet());
        sorted.sort(Map.Entry.comparingByValue());
        int end;
        for (int start = 0; start < sorted.size(); start = end) {
            BigDecimal value = sorted.get(start).getValue();
            end = start + 1;
            while (end < sorted.size() && sorted.get(end).getValue().compareTo(value) == 0) {
                end++;
            }
            for (Map.Entry<String, BigDecimal> tied : sorted.subList(start, end)) {
                tallies.computeIfAbsent(tied.getKey(), key -> new Tally()).add((start + 1 + end) / 2.0, sorted.size());
            }
        }
    }
}
