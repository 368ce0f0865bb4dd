package interlab.statistics.d6300;

import interlab.statistics.d6300.Trial.Criterion;
import interlab.statistics.d6300.Trial.Stage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The tests of 7.3 to 7.6. Each is empty when the data have too few members or no variation. Data that were {@code
 * passed} stay in the sums, but are no candidates.
 */
public final class OutlierTests {
    private static final int FEWEST_FOR_HAWKINS = 3;

    private OutlierTests() {}

    /** max e²/Σe², pointing at the member that is farther from its sample's mean (7.3.2). */
    static Optional<Trial> pairs(ResultArray array, Set<Suspect> passed) {
        List<Duplicate> pairs = array.cells().filter(Duplicate::complete).toList();
        double sum = pairs.stream()
                .mapToDouble(pair -> Math.pow(pair.difference(), 2))
                .sum();
        return largest(pairs.stream().filter(pair -> !passed.contains(cell(pair))), Duplicate::difference)
                .filter(pair -> pairs.size() > 1 && sum > 0)
                .map(pair -> new Trial(
                        Stage.PAIRS,
                        Criterion.COCHRAN,
                        new Suspect(
                                pair.laboratory(),
                                pair.sample(),
                                pair.fartherFrom(array.mean(pair.sample())).replicate()),
                        Math.pow(pair.difference(), 2) / sum,
                        Criteria.cochran(pairs.size(), 1),
                        pairs.size()));
    }

    /** The largest deviation of a cell from its sample's mean, over the root of all such squares (7.3.4). */
    static Optional<Trial> cells(ResultArray array, Set<Suspect> passed) {
        Map<String, Double> means = array.samples().stream().collect(Collectors.toMap(sample -> sample, array::mean));
        ToDoubleFunction<Duplicate> deviation =
                cell -> Math.abs(array.denoised(cell.mean() - means.getOrDefault(cell.sample(), 0.0)));
        double sum =
                array.cells().mapToDouble(deviation).map(each -> each * each).sum();
        int cells = (int) array.cells().count();
        Stream<Duplicate> candidates = array.cells()
                .filter(cell ->
                        array.cells(cell.sample()).size() >= FEWEST_FOR_HAWKINS && !passed.contains(cell(cell)));
        return largest(candidates, deviation).filter(cell -> sum > 0).map(cell -> {
            int n = array.cells(cell.sample()).size();
            return new Trial(
                    Stage.CELLS,
                    Criterion.HAWKINS,
                    cell(cell),
                    deviation.applyAsDouble(cell) / Math.sqrt(sum),
                    Criteria.hawkins(n, cells - means.size() - (n - 1)),
                    cells);
        });
    }

    /** Cochran's ratio when all degrees of freedom are equal (7.4.3), and otherwise the variance ratio (7.4.4). */
    public static Optional<Trial> samples(Stage stage, List<SampleSpread> samples, Set<Suspect> passed) {
        Map<Suspect, Variance> variances = new LinkedHashMap<>();
        for (SampleSpread sample : samples) {
            Variance variance = stage == Stage.SAMPLES_BETWEEN ? sample.laboratories() : sample.repeats();
            if (variance != null) {
                variances.put(new Suspect("", sample.sample(), 0), variance);
            }
        }
        int n = variances.size();
        return largest(
                        variances.entrySet().stream().filter(each -> !passed.contains(each.getKey())),
                        each -> each.getValue().value())
                .filter(top -> n > 1 && top.getValue().value() > 0)
                .map(top -> {
                    Variance own = top.getValue();
                    List<Variance> rest = variances.entrySet().stream()
                            .filter(each -> !each.getKey().equals(top.getKey()))
                            .map(Map.Entry::getValue)
                            .toList();
                    double squares =
                            rest.stream().mapToDouble(Variance::sumOfSquares).sum();
                    int df = rest.stream().mapToInt(Variance::df).sum();
                    return rest.stream().allMatch(other -> other.df() == own.df())
                            ? new Trial(
                                    stage,
                                    Criterion.COCHRAN,
                                    top.getKey(),
                                    own.sumOfSquares() / (own.sumOfSquares() + squares),
                                    Criteria.cochran(n, own.df()),
                                    n)
                            : new Trial(
                                    stage,
                                    Criterion.VARIANCE_RATIO,
                                    top.getKey(),
                                    own.value() / (squares / df),
                                    Criteria.varianceRatio(n, own.df(), df),
                                    n);
                });
    }

    /** Hawkins' ratio on the laboratories' averages over all samples, estimates included (7.6). */
    static Optional<Trial> laboratories(ResultArray array, Set<Suspect> passed) {
        List<String> laboratories = array.laboratories();
        int n = laboratories.size();
        return FilledArray.of(array).filter(filled -> n >= FEWEST_FOR_HAWKINS).flatMap(filled -> {
            ToDoubleFunction<String> deviation = laboratory -> Math.abs(array.denoised(filled.deviation(laboratory)));
            double sum = laboratories.stream()
                    .mapToDouble(deviation)
                    .map(each -> each * each)
                    .sum();
            return largest(laboratories.stream().filter(each -> !passed.contains(new Suspect(each, "", 0))), deviation)
                    .filter(laboratory -> sum > 0)
                    .map(laboratory -> new Trial(
                            Stage.LABORATORIES,
                            Criterion.HAWKINS,
                            new Suspect(laboratory, "", 0),
                            deviation.applyAsDouble(laboratory) / Math.sqrt(sum),
                            Criteria.hawkins(n, 0),
                            n));
        });
    }

    private static Suspect cell(Duplicate cell) {
        return new Suspect(cell.laboratory(), cell.sample(), 0);
    }

    /** The first of those that tie. */
    private static <T> Optional<T> largest(Stream<T> candidates, ToDoubleFunction<T> size) {
        return candidates.reduce((best, next) -> size.applyAsDouble(next) > size.applyAsDouble(best) ? next : best);
    }
}
