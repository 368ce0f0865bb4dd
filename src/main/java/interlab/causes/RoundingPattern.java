package interlab.causes;

import interlab.practices.Datum;
import interlab.practices.Wording;
import java.math.BigDecimal;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** A laboratory that reports other digits than the rest (E691 18.2.1). */
record RoundingPattern(List<Peers> cells, double chance) {
    private static final int FEWEST_RESULTS = 5;

    Optional<Cause> find() {
        return written().or(() -> endingIn(10, "0")).or(() -> endingIn(5, "0 or 5"));
    }

    private Optional<Cause> written() {
        List<Peers> odd = cells.stream()
                .filter(peers -> peers.cell().places() != peers.places())
                .toList();
        if (odd.size() < 2 || odd.size() * 3 < cells.size()) {
            return Optional.empty();
        }
        long others = cells.stream().mapToLong(peers -> peers.others().size()).sum();
        long oddOthers = cells.stream()
                .flatMap(peers -> peers.others().stream().filter(other -> other.places() != peers.places()))
                .count();
        // A spreadsheet drops a final zero, which one result in ten has.
        double dropped = cells.stream()
                .mapToDouble(peers -> Math.pow(0.1, peers.cell().size()))
                .average()
                .orElse(0);
        if (Chance.ofAtLeast(odd.size(), cells.size(), Math.max(dropped, Chance.rate(oddOthers, others))) > chance) {
            return Optional.empty();
        }
        Peers example = odd.get(0);
        IntSummaryStatistics digits = cells.stream()
                .flatMap(peers -> peers.cell().results().stream())
                .mapToInt(result -> Readings.value(result).precision())
                .summaryStatistics();
        return Optional.of(cause(
                odd,
                "It gives other decimal places than most laboratories on " + odd.size() + " of " + cells.size()
                        + " materials, such as " + example.cell().texts() + " on material "
                        + example.cell().material() + ", where they give " + example.places() + "."
                        + (digits.getMin() == digits.getMax()
                                ? " All its results have "
                                        + Wording.count(digits.getMin(), "significant digit", "significant digits")
                                        + "."
                                : "")));
    }

    /** Coarse rounding behind the usual number of places. */
    private Optional<Cause> endingIn(int multiple, String ending) {
        long own = 0;
        for (Peers peers : cells) {
            if (round(peers.cell(), peers.places(), multiple) < peers.cell().size()) {
                return Optional.empty();
            }
            // Equal replicates are one piece of evidence.
            own += peers.cell().results().stream().map(Datum::value).distinct().count();
        }
        long others = 0;
        long roundOthers = 0;
        for (Peers peers : cells) {
            for (Readings other : peers.others()) {
                others += other.size();
                roundOthers += round(other, peers.places(), multiple);
            }
        }
        double rate = Math.max(1.0 / multiple, Chance.rate(roundOthers, others));
        return own < FEWEST_RESULTS || Math.pow(rate, (double) own) > chance
                ? Optional.empty()
                : Optional.of(cause(
                        cells,
                        "In the last place that most laboratories give, all its results have " + ending + ", against "
                                + roundOthers + " of the others’ " + others + " results."));
    }

    private static long round(Readings cell, int places, int multiple) {
        return cell.results().stream()
                .map(result -> Readings.value(result).movePointRight(places))
                .filter(steps -> steps.remainder(BigDecimal.valueOf(multiple)).signum() == 0)
                .count();
    }

    private static Cause cause(List<Peers> where, String evidence) {
        return Cause.pattern(
                Cause.Kind.ROUNDING,
                where.stream().map(Peers::cell).toList(),
                "Unusual rounding",
                evidence + " That can be a sign of early rounding or of other apparatus (E691 18.2.1).");
    }
}
