package interlab.statistics.d6300;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The array with its empty cells estimated (7.5.2). Cycling Eq 10 converges on the least-squares fit of a laboratory
 * effect plus a sample effect, so that fit is solved for directly.
 */
public final class FilledArray {
    private final Map<String, Double> laboratoryEffects = new HashMap<>();
    private final Map<String, Double> sampleEffects = new HashMap<>();
    private final double meanOfLaboratories;

    /** Empty without data, or when groups of laboratories share no sample and so cannot be compared. */
    public static Optional<FilledArray> of(ResultArray array) {
        return groups(array).size() == 1 ? Optional.of(new FilledArray(array)) : Optional.empty();
    }

    /** The laboratories that are linked through the samples that they have in common. */
    public static List<Set<String>> groups(ResultArray array) {
        List<Set<String>> groups = new ArrayList<>();
        for (String sample : array.samples()) {
            Set<String> group = array.cells(sample).stream()
                    .map(Duplicate::laboratory)
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            List<Set<String>> linked = groups.stream()
                    .filter(other -> !Collections.disjoint(group, other))
                    .toList();
            groups.removeAll(linked);
            linked.forEach(group::addAll);
            groups.add(group);
        }
        return groups;
    }

    private FilledArray(ResultArray array) {
        List<String> samples = array.samples();
        Map<String, Integer> index = new HashMap<>();
        samples.forEach(sample -> index.put(sample, index.size()));
        // Solved for the deviations from the samples' means, which cost no digits.
        double[] levels = samples.stream().mapToDouble(array::mean).toArray();
        ToIntFunction<Duplicate> column = cell -> index.getOrDefault(cell.sample(), 0);
        ToDoubleFunction<Duplicate> deviation = cell -> cell.mean() - levels[column.applyAsInt(cell)];
        Map<String, List<Duplicate>> rows =
                array.cells().collect(Collectors.groupingBy(Duplicate::laboratory, TreeMap::new, Collectors.toList()));

        // Adding one throughout makes the sample effects sum to zero, and the system regular.
        RealMatrix normal =
                MatrixUtils.createRealMatrix(samples.size(), samples.size()).scalarAdd(1);
        RealVector totals = new ArrayRealVector(samples.size());
        for (List<Duplicate> row : rows.values()) {
            double mean = row.stream().mapToDouble(deviation).average().orElseThrow();
            int[] columns = row.stream().mapToInt(column).toArray();
            for (Duplicate cell : row) {
                int j = column.applyAsInt(cell);
                totals.addToEntry(j, deviation.applyAsDouble(cell) - mean);
                normal.addToEntry(j, j, 1);
                IntStream.of(columns).forEach(other -> normal.addToEntry(j, other, -1.0 / row.size()));
            }
        }
        RealVector shifts = new LUDecomposition(normal).getSolver().solve(totals);
        index.forEach((sample, j) -> sampleEffects.put(sample, levels[j] + shifts.getEntry(j)));
        rows.forEach((laboratory, row) -> laboratoryEffects.put(
                laboratory,
                row.stream()
                        .mapToDouble(cell -> deviation.applyAsDouble(cell) - shifts.getEntry(column.applyAsInt(cell)))
                        .average()
                        .orElseThrow()));
        meanOfLaboratories = laboratoryEffects.values().stream()
                .mapToDouble(effect -> effect)
                .average()
                .orElseThrow();
    }

    /** The fitted mean of a cell: half the estimated pair sum of an empty one. */
    public double fitted(String laboratory, String sample) {
        return Objects.requireNonNull(laboratoryEffects.get(laboratory))
                + Objects.requireNonNull(sampleEffects.get(sample));
    }

    /** Of a laboratory's average over all samples from the grand average. */
    public double deviation(String laboratory) {
        return Objects.requireNonNull(laboratoryEffects.get(laboratory)) - meanOfLaboratories;
    }
}
