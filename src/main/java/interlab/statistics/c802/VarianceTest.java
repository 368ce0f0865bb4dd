package interlab.statistics.c802;

import interlab.statistics.Cell;
import interlab.statistics.Decimals;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A test of the laboratories' variances on one material (8.2.2). Only cells with two or more results take part.
 *
 * @param laboratory the one that the statistic points at; among equals, the first
 * @param judged whether the practice lets the statistic be held against the critical value
 */
public record VarianceTest(
        @Nullable Double statistic,
        @Nullable Double critical,
        @Nullable String laboratory,
        boolean judged) {
    private static final VarianceTest NONE = new VarianceTest(null, null, null, false);

    /** The largest variance over the sum of all (8.2.2.1), in a design of n replicates. */
    public static VarianceTest cochran(List<Cell> cells, int n) {
        Map<String, BigDecimal> variances = variances(cells);
        if (variances.size() < 2 || n < 2) {
            return NONE;
        }
        double critical = CriticalRatios.cochran(variances.size(), n);
        Map<String, Double> shares = shares(cells);
        if (shares.isEmpty()) {
            return new VarianceTest(null, critical, null, false);
        }
        String largest = Collections.max(variances.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        return new VarianceTest(shares.get(largest), critical, largest, true);
    }

    /** The largest variance over the smallest (8.2.2.2). One that is too large would make any other look small. */
    public static VarianceTest hartley(List<Cell> cells, int n) {
        Map<String, BigDecimal> variances = variances(cells);
        if (variances.size() < 2 || n < 2) {
            return NONE;
        }
        Double critical = n > 2 ? CriticalRatios.hartley(variances.size(), n) : null;
        Map.Entry<String, BigDecimal> smallest = Collections.min(variances.entrySet(), Map.Entry.comparingByValue());
        if (smallest.getValue().signum() == 0) {
            return new VarianceTest(null, critical, null, false);
        }
        double ratio =
                Math.min(Double.MAX_VALUE, Decimals.ratio(Collections.max(variances.values()), smallest.getValue()));
        return new VarianceTest(
                ratio,
                critical,
                smallest.getKey(),
                critical != null && !cochran(cells, n).significant());
    }

    /** Each laboratory's variance over the sum of all; none when that is zero. */
    public static Map<String, Double> shares(List<Cell> cells) {
        Map<String, BigDecimal> variances = variances(cells);
        BigDecimal sum = variances.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        Map<String, Double> shares = new LinkedHashMap<>();
        if (sum.signum() > 0) {
            variances.forEach((laboratory, variance) -> shares.put(laboratory, Decimals.ratio(variance, sum)));
        }
        return shares;
    }

    public boolean significant() {
        return judged && statistic != null && critical != null && statistic > critical;
    }

    public boolean singlesOut(String candidate) {
        return significant() && candidate.equals(laboratory);
    }

    private static Map<String, BigDecimal> variances(List<Cell> cells) {
        Map<String, BigDecimal> variances = new LinkedHashMap<>();
        for (Cell cell : cells) {
            BigDecimal variance = Components.variance(cell);
            if (variance != null) {
                variances.put(cell.laboratory(), variance);
            }
        }
        return variances;
    }
}
