package interlab.causes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Laboratories that change sign with the level (E691 17.2.1.1). Scores are like h, but wild cells do not set their scale. */
final class Trends {
    private static final int FEWEST_MATERIALS = 3;
    private static final int FEWEST_FOR_A_TREND = 4;

    /** Keeps one slip from outweighing a laboratory's other materials. */
    private static final double LARGEST_SCORE = 3;

    private record Score(Readings cell, double value) {}

    private final double chance;

    /** By rising level. */
    private final Map<String, List<Score>> scores = new HashMap<>();

    Trends(Layout layout) {
        chance = layout.patternChance();
        for (String material : layout.materials()) {
            Collection<Readings> cells = layout.cells(material).values();
            if (!layout.background(material)) {
                Band band = Band.around(
                        cells.stream().mapToDouble(Readings::mean).toArray(),
                        Math.pow(10, -layout.places(material)) / Math.sqrt(12));
                for (Readings cell : cells) {
                    double score = Math.max(-LARGEST_SCORE, Math.min(LARGEST_SCORE, band.score(cell.mean())));
                    scores.computeIfAbsent(cell.laboratory(), key -> new ArrayList<>())
                            .add(new Score(cell, score));
                }
            }
        }
    }

    /** A slope against the rank of the level, held against the scatter of all laboratories about their own lines. */
    Optional<Cause> of(String laboratory) {
        List<Score> own = scores.getOrDefault(laboratory, List.of());
        if (own.size() < FEWEST_FOR_A_TREND) {
            return Optional.empty();
        }
        int third = Math.max(2, own.size() / 3);
        List<Score> lowest = own.subList(0, third);
        List<Score> highest = own.subList(own.size() - third, own.size());
        if (mean(lowest) * mean(highest) > 0 || Math.min(Math.abs(mean(lowest)), Math.abs(mean(highest))) < 0.9) {
            return Optional.empty();
        }
        List<SimpleRegression> lines = scores.values().stream()
                .filter(each -> each.size() >= FEWEST_MATERIALS)
                .map(Trends::line)
                .toList();
        int df = lines.stream().mapToInt(line -> (int) line.getN() - 2).sum();
        double variance = lines.stream()
                        .mapToDouble(SimpleRegression::getSumSquaredErrors)
                        .sum()
                / df;
        SimpleRegression line = line(own);
        if (Chance.ofT(line.getSlope() * Math.sqrt(line.getXSumSquares() / Math.max(variance, 1e-6)), df) > chance) {
            return Optional.empty();
        }
        boolean rising = mean(highest) > 0;
        return Optional.of(Cause.pattern(
                Cause.Kind.SIGN_CHANGE,
                farthestFirst(own),
                rising ? "Low at low levels, high at high ones" : "High at low levels, low at high ones",
                "It is " + (rising ? "below" : "above") + " the others on the lowest materials (" + names(lowest)
                        + ") and " + (rising ? "above" : "below") + " them on the highest (" + names(highest)
                        + "). The slope of a calibration or a different apparatus could do that (E691 17.2.1.1)."));
    }

    private static SimpleRegression line(List<Score> scores) {
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, scores.size()).forEach(rank -> line.addData(rank, scores.get(rank).value));
        return line;
    }

    private static double mean(List<Score> scores) {
        return scores.stream().mapToDouble(Score::value).average().orElse(0);
    }

    private static List<Readings> farthestFirst(List<Score> scores) {
        return scores.stream()
                .sorted(Comparator.comparingDouble(score -> -Math.abs(score.value)))
                .map(Score::cell)
                .toList();
    }

    private static String names(List<Score> scores) {
        return Profile.names(scores.stream().map(Score::cell).toList());
    }
}
