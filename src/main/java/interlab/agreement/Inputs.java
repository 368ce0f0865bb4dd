package interlab.agreement;

import interlab.practices.Wording;
import interlab.sheets.MeansRow;
import interlab.statistics.d6708.MeanPair;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * All that a comparison is computed from.
 *
 * @param proportional whether the property is never negative and its zero is physical (6.3.3.1)
 * @param practicalBias the smallest bias of practical concern (5.5)
 * @param unit may be empty
 */
public record Inputs(
        List<MeansRow> means,
        Reproducibility x,
        Reproducibility y,
        boolean proportional,
        @Nullable Double practicalBias,
        String unit) {
    /** A double has 16 digits, and a residual needs some of them. */
    private static final double FINEST = 1e-12;

    static void check(List<MeansRow> means) throws IncomparableException {
        if (means.size() < 3) {
            throw new IncomparableException(
                    "There " + (means.size() == 1 ? "is" : "are") + " only "
                            + Wording.count(means.size(), "material", "materials")
                            + ". The tests need at least 3, and D6708 asks for 10. Add materials that both methods have tested.");
        }
        checkErrors(means, "X", MeansRow::x, MeansRow::seX);
        checkErrors(means, "Y", MeansRow::y, MeansRow::seY);
        if (means.stream().allMatch(row -> row.x() == row.y())) {
            throw new IncomparableException(
                    "The means of X and Y are identical for every material, so there is no scatter to test. Check that one method’s figures were not entered twice.");
        }
    }

    private static void checkErrors(
            List<MeansRow> means, String method, ToDoubleFunction<MeansRow> mean, ToDoubleFunction<MeansRow> error)
            throws IncomparableException {
        double largest = means.stream()
                .mapToDouble(row -> Math.max(Math.abs(mean.applyAsDouble(row)), error.applyAsDouble(row)))
                .max()
                .orElseThrow();
        for (MeansRow row : means) {
            if (error.applyAsDouble(row) <= largest * FINEST) {
                throw new IncomparableException(
                        "Material " + row.material() + ": the standard error of " + method
                                + " is more than 12 powers of ten below that method’s largest figure, which is too fine to compute with. Check the exponents and the units.");
            }
        }
    }

    List<MeanPair> pairs() {
        return means.stream()
                .map(row -> new MeanPair(row.x(), row.seX(), row.y(), row.seY()))
                .toList();
    }

    boolean anyNegative() {
        return means.stream().anyMatch(row -> row.x() < 0 || row.y() < 0);
    }

    DoubleSummaryStatistics rangeX() {
        return means.stream().mapToDouble(MeansRow::x).summaryStatistics();
    }

    DoubleSummaryStatistics rangeY() {
        return means.stream().mapToDouble(MeansRow::y).summaryStatistics();
    }
}
