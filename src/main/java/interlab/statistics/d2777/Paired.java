package interlab.statistics.d2777;

import interlab.statistics.Cell;
import interlab.statistics.ConfidenceInterval;
import interlab.statistics.Decimals;
import interlab.statistics.VarianceSum;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The results of the laboratories that have a usable one on both samples of a pair (11.1). */
public record Paired(List<Both> laboratories) {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    /** Lower and higher refer to the samples' true values, whichever result is larger. */
    public record Both(String laboratory, BigDecimal lower, BigDecimal higher) {}

    /** Takes each sample's results by laboratory. */
    public static Paired of(Map<String, BigDecimal> lower, Map<String, BigDecimal> higher) {
        List<Both> both = new ArrayList<>();
        lower.forEach((laboratory, result) -> {
            BigDecimal other = higher.get(laboratory);
            if (other != null) {
                both.add(new Both(laboratory, result, other));
            }
        });
        return new Paired(both);
    }

    public int size() {
        return laboratories.size();
    }

    /** Eq 1: s_o = √(Σ(D − D̄)² / (2(m − 1))). Null with fewer than two laboratories. */
    public @Nullable BigDecimal youdenSd() {
        return size() < 2
                ? null
                : Decimals.root(Decimals.divide(Cell.of("", differences()).sumOfSquares(), 2L * (size() - 1)));
    }

    /** Eq 2: s_o = √(ΣD² / 2m), since the true difference is known to be zero. Null without laboratories. */
    public @Nullable BigDecimal duplicateSd() {
        return laboratories.isEmpty() ? null : Decimals.root(duplicateVariance());
    }

    /** Eq 5: the laboratories' averages, with s_T² raised by s_o²/2 so that it is that of one result. */
    public Overall duplicateOverall() {
        if (laboratories.isEmpty()) {
            return Overall.of(List.of());
        }
        Cell averages = averages();
        BigDecimal sd = size() < 2
                ? null
                : Decimals.root(Decimals.divide(averages.sumOfSquares(), size() - 1L)
                        .add(duplicateVariance().multiply(HALF)));
        return new Overall(size(), averages.mean(), sd);
    }

    /** Of the s_o of Eq 1, which spends a degree of freedom on the difference between the samples. */
    public @Nullable ConfidenceInterval youdenInterval() {
        return VarianceSum.around(youdenSd(), size() - 1);
    }

    /** Of the s_o of Eq 2. */
    public @Nullable ConfidenceInterval duplicateInterval() {
        return VarianceSum.around(duplicateSd(), size());
    }

    /** Of the s_T of Eq 5, whose two parts are independent. */
    public @Nullable ConfidenceInterval duplicateOverallInterval() {
        return size() < 2
                ? null
                : VarianceSum.of(
                                new VarianceSum.Term(
                                        Decimals.divide(averages().sumOfSquares(), size() - 1L), size() - 1),
                                new VarianceSum.Term(duplicateVariance().multiply(HALF), size()))
                        .interval();
    }

    private Cell averages() {
        return Cell.of(
                "",
                laboratories.stream()
                        .map(both -> both.lower().add(both.higher()).multiply(HALF))
                        .toList());
    }

    private BigDecimal duplicateVariance() {
        BigDecimal squares =
                differences().stream().map(each -> each.multiply(each)).reduce(BigDecimal.ZERO, BigDecimal::add);
        return Decimals.divide(squares, 2L * size());
    }

    private List<BigDecimal> differences() {
        return laboratories.stream()
                .map(both -> both.higher().subtract(both.lower()))
                .toList();
    }
}
