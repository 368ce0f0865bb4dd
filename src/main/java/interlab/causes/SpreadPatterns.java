package interlab.causes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** What the graph of k by laboratory shows (E691 17.2.2). */
final class SpreadPatterns {
    private static final int FEWEST_MATERIALS = 3;

    /** A cell counts toward a pattern when it is in this tail. */
    private static final double TAIL = 0.15;

    private final List<Peers> cells;
    private final double chance;

    SpreadPatterns(Layout layout, String laboratory) {
        chance = layout.patternChance();
        cells = layout.of(laboratory).stream()
                .filter(peers -> peers.cell().tests() > 1 && peers.within().known())
                .toList();
    }

    Optional<Cause> scatter() {
        return throughout(peers -> chanceOfMore(peers, peers.cell().testVariance(), peers.betweenTests()))
                .map(wide -> Cause.pattern(
                        Cause.Kind.SCATTER,
                        wide,
                        "Wide scatter throughout",
                        "Its replicates differ clearly more than the others’ on " + share(wide)
                                + ". That points to its apparatus or technique rather than to single slips"
                                + " (E691 17.2.2)."));
    }

    Optional<Cause> tooGood() {
        return throughout(SpreadPatterns::chanceOfLess)
                .map(narrow -> Cause.pattern(
                        Cause.Kind.TOO_GOOD,
                        narrow,
                        "Unusually little scatter",
                        "Its replicates differ clearly less than the others’ on " + share(narrow)
                                + ". A coarse scale, or readings of one preparation instead of separate tests, could do"
                                + " that (E691 17.2.2). So could better apparatus."));
    }

    Optional<Cause> identical() {
        List<Readings> tied =
                cells.stream().map(Peers::cell).filter(Readings::identical).toList();
        if (tied.size() < 2 || tied.size() * 2 < cells.size()) {
            return Optional.empty();
        }
        List<Readings> others = cells.stream()
                .flatMap(peers -> peers.others().stream())
                .filter(other -> other.size() > 1)
                .toList();
        long ties = others.stream().filter(Readings::identical).count();
        return Chance.ofAtLeast(tied.size(), cells.size(), Chance.rate(ties, others.size())) > chance
                ? Optional.empty()
                : Optional.of(Cause.pattern(
                        Cause.Kind.IDENTICAL_REPLICATES,
                        tied,
                        "Replicates often identical",
                        "Its replicates are identical on " + share(tied) + ", against " + ties + " of the others’ "
                                + others.size() + " cells. One result may have been copied, or the scale may be"
                                + " too coarse (E691 17.2.2)."));
    }

    /** The cells in the tail, if they are at least half and all cells together are beyond chance. */
    private Optional<List<Readings>> throughout(ToDoubleFunction<Peers> tail) {
        double[] chances = cells.stream().mapToDouble(tail).toArray();
        List<Readings> telling = IntStream.range(0, chances.length)
                .filter(i -> chances[i] < TAIL)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> chances[i]))
                .map(i -> cells.get(i).cell())
                .toList();
        return telling.size() >= FEWEST_MATERIALS
                        && telling.size() * 2 >= cells.size()
                        && Chance.ofAll(chances) < chance
                ? Optional.of(telling)
                : Optional.empty();
    }

    private static double chanceOfMore(Peers peers, double variance, Pooled usual) {
        return Chance.ofLargerF(variance / usual.variance(), peers.cell().tests() - 1, usual.df());
    }

    /**
     * Against the median laboratory where that does better than the pool, which a few poor ones inflate. A tie counts
     * as a difference in the last digit, which is all that it proves.
     */
    private static double chanceOfLess(Peers peers) {
        Pooled pooled = peers.betweenTests();
        double median = StatUtils.percentile(
                peers.others().stream()
                        .filter(other -> other.tests() > 1)
                        .mapToDouble(other -> other.testVariance() / medianOfVariance(other.tests() - 1))
                        .toArray(),
                50);
        double least = peers.step() * peers.step() / peers.cell().size();
        return 1
                - chanceOfMore(
                        peers,
                        Math.max(least, peers.cell().testVariance()),
                        new Pooled(Math.max(least, Math.min(median, pooled.variance())), pooled.df()));
    }

    /** The median of s²/σ², after Wilson and Hilferty. */
    private static double medianOfVariance(int df) {
        return Math.pow(1 - 2.0 / (9 * df), 3);
    }

    private String share(List<Readings> some) {
        return some.size() + " of " + cells.size() + " materials (" + Profile.names(some) + ")";
    }
}
