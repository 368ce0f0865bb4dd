package interlab.agreement;

import interlab.practices.Wording;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Where a comparison falls short of the practice, or says less than it seems to. */
record Cautions(Agreement agreement) {
    private static final int MATERIALS = 10;
    private static final int DF = 30;

    /** Below this, a line accounts for less than two thirds of the variation. */
    private static final double WEAK_CORRELATION = 0.8;

    List<String> warnings() {
        Inputs inputs = agreement.inputs;
        List<String> warnings = new ArrayList<>();
        if (inputs.means().size() < MATERIALS) {
            warnings.add(
                    "There are only " + inputs.means().size()
                            + " materials, and D6708 asks for at least 10 (1.1). The tests can miss a bias, and the result does not meet the practice.");
        }
        int df = Math.min(inputs.x().df(), inputs.y().df());
        if (df <= DF) {
            warnings.add(
                    "A method’s reproducibility has only " + Wording.count(df, "degree", "degrees")
                            + " of freedom, so the standard errors are themselves uncertain. D6708 asks for more than 30 (1.7), or for a study that meets D6300 (1.1).");
        }
        if (inputs.proportional() && inputs.anyNegative()) {
            warnings.add(
                    "Some means are negative, so the proportional correction (class 1b) was not tried. It is for properties that are never negative (6.3.3.1).");
        } else if (inputs.proportional()
                && agreement.assessment.lines().isPresent()
                && inputs.rangeY().getMax() < 2 * inputs.rangeY().getMin()) {
            warnings.add(
                    "The highest mean of Y is less than twice the lowest, which is a narrow range for a proportional correction (6.3.3.1).");
        }
        agreement
                .assessment
                .lines()
                .filter(lines -> lines.correlated().significant())
                .ifPresent(lines -> {
                    if (lines.linear().b() < 0) {
                        warnings.add(
                                "The slope is negative: Y falls as X rises, which two methods for one property should not do. Check how the materials are matched.");
                    }
                    if (Math.abs(lines.correlation()) < WEAK_CORRELATION) {
                        warnings.add(
                                "The methods pass the test of correlation, but that test is lenient and their weighted correlation is only "
                                        + Digits.STATISTIC.show(lines.correlation())
                                        + ". Look at the plot before relying on the line.");
                    }
                });
        if (agreement.passed() && agreement.between.isEmpty()) {
            warnings.add(
                    inputs.x().limit() == null || inputs.y().limit() == null
                            ? "There is no between-methods reproducibility and no interval, because the reproducibility R of each method was not given."
                            : "There is no between-methods reproducibility and no interval, because a method’s R has no usable value at one of the means. Give an equation for R that holds at every level studied.");
        }
        if (agreement.assessment.outcome().randomBiases() && agreement.between.isPresent()) {
            warnings.add(
                    "The allowance for random biases in the between-methods reproducibility is reconstructed, and could not be compared with the standard. It is approximate: in simulations its 95 % interval covered 89 % to 94.5 %, least with 10 materials and large biases.");
        }
        return warnings;
    }

    String unconfirmed() {
        List<String> steps = new ArrayList<>(List.of("the outcome code"));
        if (agreement.assessment.choice().isPresent()) {
            steps.add("the details of the normality test");
        }
        if (agreement.assessment.outcome().randomBiases() && agreement.between.isPresent()) {
            steps.add("the allowance for random biases");
        }
        return "Unconfirmed: " + Wording.series(steps)
                + ". Interlab was written from a copy of D6708-16 that ends in 6.7.1. What comes later is reconstructed, and could not be compared with the standard.";
    }

    List<String> about(double x, boolean hasInterval) {
        List<String> warnings = new ArrayList<>();
        DoubleSummaryStatistics range = agreement.inputs.rangeX();
        if (x < range.getMin() || x > range.getMax()) {
            warnings.add("X = " + Typed.show(x) + " is outside the range studied, " + agreement.range()
                    + ". The comparison says nothing about the methods there.");
        }
        if (!hasInterval && agreement.between.isPresent()) {
            warnings.add("There is no interval at X = " + Typed.show(x)
                    + ", because a method’s equation for R has no usable value at that level.");
        }
        return warnings;
    }
}
