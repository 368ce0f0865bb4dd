package interlab.practices.d2777;

import static interlab.practices.d2777.Water.lines;
import static interlab.practices.d2777.Water.only;
import static interlab.practices.d2777.Water.water;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import interlab.documents.Table;
import interlab.practices.Flag;
import interlab.practices.Precision;
import interlab.practices.PropertyAnalysis;
import interlab.practices.Rounding;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Table X2.2 as printed. The fits, G and z were computed with SciPy from Table X2.1. */
class PublishedFiguresTest {
    private final PropertyAnalysis analysis = water().excluding("31", "3").analyze();

    @Test
    void everyEntryOfTableX22IsReproduced() {
        assertThat(published("materials", "material")).isEqualTo("5 3 8 6 7 4");
        assertThat(published("materials", "usable")).isEqualTo("13 12 13 13 13 13");
        assertThat(published("materials", "trueValue")).isEqualTo("0.88 1.10 4.41 5.29 17.64 22.05");
        assertThat(published("materials", "mean")).isEqualTo("1.29 1.17 4.59 5.40 18.17 22.36");
        assertThat(published("materials", "recoveryPercent")).isEqualTo("146.33 106.29 104.10 102.11 103.02 101.41");
        assertThat(published("materials", "overallSd")).isEqualTo("0.46 0.15 0.38 0.65 2.48 2.65");
        assertThat(published("materials", "overallRsdPercent")).isEqualTo("35.50 12.91 8.24 11.99 13.64 11.85");
        assertThat(published("pairs", "usablePairs")).isEqualTo("12 13 13");
        assertThat(published("pairs", "singleOperatorSd")).isEqualTo("0.40 0.48 0.80");
        assertThat(published("pairs", "singleOperatorRsdPercent")).isEqualTo("32.60 9.68 3.94");
        assertThat(analysis.obstacles()).isEmpty();
    }

    @Test
    void theStatementHasTheTableAndTheFittedLines() {
        assertThat(lines(analysis.precisionTables().get(0)))
                .startsWith(
                        "5 0.88 13 13 1.29 146.33 46.33 0.457 35.50 12 0.400 32.60",
                        "3 1.10 13 12 1.17 106.29 6.29 0.151 12.91");
        assertThat(lines(analysis.precisionTables().get(1)))
                .containsExactly(
                        "Mean 1.011 c + 0.179 0.88 to 22.05 6 0.9997 0.172",
                        "Overall deviation 0.1227 c + 0.077 0.88 to 22.05 6 0.9661 0.232",
                        "Single-operator deviation 0.02106 c + 0.380 0.99 to 19.84 3 1.0000 0.001");
        assertThat(analysis.precision()).hasSize(6).startsWith(new Precision("3", 12, "1.17", "0.400", "0.151"));
    }

    @Test
    void theZeroIsFlaggedAndStaysInUntilItIsExcluded() {
        PropertyAnalysis untouched = water().analyze();

        assertThat(untouched.flags())
                .extracting(Flag::laboratory, Flag::material, Flag::test, Flag::tested)
                .containsExactly(tuple("31", "3", "G", true), tuple("31", "3", "zero", false));
        assertThat(untouched.flags().get(0).value()).isCloseTo(3.039893, within(1e-6));
        assertThat(untouched.precision()).extracting(Precision::laboratories).containsOnly(13);
        assertThat(analysis.flags()).isEmpty();
    }

    @Test
    void laboratory8IsPointedOutAsHighThroughout() {
        assertThat(analysis.warnings()).singleElement().asString().contains("high at laboratory 8.");
        assertThat(lines(only(Table.class, analysis.consistency()).get(1))).containsExactly("8 High 6 11.5 3.04 2.89");
    }

    private String published(String list, String name) {
        return ((List<?>) analysis.figures().get(list))
                .stream()
                        .map(object -> ((Map<?, ?>) object).get(name))
                        .map(value ->
                                value instanceof BigDecimal number ? new Rounding(2).show(number) : value.toString())
                        .collect(Collectors.joining(" "));
    }
}
