package interlab.causes;

import interlab.causes.Cause.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The errors of the simulations, under the names that the manual gives them. */
enum Planted {
    DECIMAL_POINT("Decimal point", Kind.DECIMAL_POINT),
    UNIT_FACTOR("Unit factor", Kind.UNIT_FACTOR),
    WRONG_DIGIT("Wrong digit", Kind.WRONG_DIGIT),
    SWAPPED_DIGITS("Swapped digits", Kind.SWAPPED_DIGITS),
    INTERCHANGED("Interchanged", Kind.INTERCHANGED),
    STRAY_RESULT("Result stands apart", Kind.STRAY_RESULT),
    IDENTICAL_REPLICATES("Identical replicates", Kind.IDENTICAL_REPLICATES),
    ROUNDING("Rounding", Kind.ROUNDING),
    HIGH_OR_LOW("High or low", Kind.HIGH_OR_LOW),
    SIGN_CHANGE("Changes sign", Kind.SIGN_CHANGE),
    SCATTER("Scatter", Kind.SCATTER),
    TOO_GOOD("Too good", Kind.TOO_GOOD);

    final String title;
    final Kind kind;

    Planted(String title, Kind kind) {
        this.title = title;
        this.kind = kind;
    }

    boolean appliesTo(Simulated.Plan plan) {
        return plan.replicates > 1
                || !Set.of(STRAY_RESULT, IDENTICAL_REPLICATES, SCATTER, TOO_GOOD)
                        .contains(this);
    }

    /** Whether it is about one result, which the suggestion then has to name. */
    boolean single() {
        return Set.of(DECIMAL_POINT, WRONG_DIGIT, SWAPPED_DIGITS, STRAY_RESULT).contains(this);
    }

    /** False when this study has no such error that would matter. */
    boolean plant(Simulated study) {
        Random random = study.random;
        BigDecimal[][] cells = study.cells();
        BigDecimal[] cell = cells[study.material];
        BigDecimal right = cell[study.position];
        int sign = random.nextBoolean() ? 1 : -1;
        double reproducibility = study.reproducibility();
        switch (this) {
            case DECIMAL_POINT -> cell[study.position] = right.movePointRight(sign);
            case WRONG_DIGIT, SWAPPED_DIGITS -> {
                cell[study.position] = mistyped(right, random);
                return Math.abs(cell[study.position].subtract(right).doubleValue()) >= 6 * study.yardstick();
            }
            case STRAY_RESULT ->
                cell[study.position] = Simulated.rounded(
                        right.doubleValue() + sign * (6 + 14 * random.nextDouble()) * study.yardstick());
            case INTERCHANGED -> {
                int other = study.plan == Simulated.Plan.D2777
                        ? study.material ^ 1
                        : (study.material + 1 + random.nextInt(cells.length - 1)) % cells.length;
                cells[study.material] = cells[other];
                cells[other] = cell;
            }
            case UNIT_FACTOR -> {
                double factor = List.of(1000.0, 0.1, 2.0, 25.4, 6.895).get(random.nextInt(5));
                change(cells, (m, value) -> value * factor);
            }
            case IDENTICAL_REPLICATES -> Stream.of(cells).forEach(each -> Arrays.fill(each, each[0]));
            case ROUNDING -> change(cells, (m, value) -> Math.rint(value * 10) / 10);
            case HIGH_OR_LOW -> change(cells, (m, value) -> value * (1 + sign * 4 * reproducibility));
            case SIGN_CHANGE ->
                change(
                        cells,
                        (m, value) -> value * (1 + sign * 4 * reproducibility * (2.0 * m / (cells.length - 1) - 1)));
            case SCATTER, TOO_GOOD -> {
                double[] means = Stream.of(cells)
                        .mapToDouble(each -> Stream.of(each)
                                .mapToDouble(BigDecimal::doubleValue)
                                .average()
                                .orElseThrow())
                        .toArray();
                change(cells, (m, value) -> means[m] + (value - means[m]) * (this == SCATTER ? 3 : 0.2));
            }
        }
        return true;
    }

    private BigDecimal mistyped(BigDecimal right, Random random) {
        char[] digits = right.unscaledValue().toString().toCharArray();
        if (this == WRONG_DIGIT) {
            digits[random.nextInt(digits.length)] = (char) ('0' + random.nextInt(10));
        } else {
            int place = random.nextInt(digits.length - 1);
            char first = digits[place];
            digits[place] = digits[place + 1];
            digits[place + 1] = first;
        }
        return digits[0] == '0' ? right : new BigDecimal(new BigInteger(new String(digits)), right.scale());
    }

    private static void change(BigDecimal[][] cells, BiFunction<Integer, Double, Double> change) {
        for (int m = 0; m < cells.length; m++) {
            for (int i = 0; i < cells[m].length; i++) {
                cells[m][i] = Simulated.rounded(change.apply(m, cells[m][i].doubleValue()));
            }
        }
    }
}
