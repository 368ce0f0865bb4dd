package interlab.practices.e691;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.documents.Table;
import interlab.practices.Datum;
import interlab.practices.PropertyAnalysis;
import interlab.practices.Setting;
import interlab.practices.StatementForm;
import interlab.statistics.level.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The intervals and coefficients are SciPy's, from the results of Table 1 with C4 corrected. */
class IntervalsAndEquationsTest {

    private static PropertyAnalysis stating(String form, List<Datum> results) {
        StatementForm chosen = new StatementForm(form, List.of(), List.of());
        return new E691().analyze(Studies.property(results).with(new Setting(3, 1, Map.of(), Map.of(), false, chosen)));
    }

    private static List<Datum> levels(int... levels) {
        return IntStream.of(levels)
                .mapToObj(x -> Studies.material(
                        "At " + x,
                        IntStream.range(0, 6)
                                .mapToObj(i -> (x + i) + " " + (x + i + 1))
                                .toArray(String[]::new)))
                .flatMap(List::stream)
                .toList();
    }

    @Test
    void eachLimitHasItsInterval() {
        PropertyAnalysis analysis = Studies.analyze(Studies.correctedGlucose());
        assertThat(Studies.lines(Studies.only(Table.class, analysis.summary()).get(1)))
                .startsWith("A 2.98 2.22 to 4.53 2.98 2.39 to 4.55")
                .endsWith("E 11.02 8.21 to 16.77 11.74 9.47 to 18.60");
        assertThat(analysis.figures().toString())
                .contains("reproducibilityLimitInterval={low=4.660343", "suggested=linear");
    }

    @Test
    void theFitsStandSideBySideAndTheStatementKeepsToItsTable() {
        PropertyAnalysis analysis = Studies.analyze(Studies.correctedGlucose());
        assertThat(Studies.lines(Studies.only(Table.class, analysis.summary()).get(2)))
                .contains(
                        "Constant r = 6.64 33.9 4 <0.001 66 % No",
                        "Proportional r = 0.0485·x 14.1 4 0.007 48 % No",
                        "Linear r = 1.72 + 0.0284·x 2.0 3 0.567 22 % Yes",
                        "Proportional R = 0.0532·x 8.5 4 0.074 35 % Yes",
                        "Power R = 0.195·x^0.720 0.8 3 0.856 10 % Yes");
        assertThat(analysis.precisionTables()).containsExactly(analysis.precisionTable());
        assertThat(analysis.forms())
                .filteredOn(StatementForm.Offer::suggested)
                .map(StatementForm.Offer::key)
                .containsExactly("table");
    }

    @Test
    void typicalValuesFollowFromTheEquationsAsPrinted() {
        PropertyAnalysis analysis = stating("linear", Studies.correctedGlucose());
        assertThat(Studies.lines(analysis.precisionTables().get(1)))
                .endsWith("Reproducibility R = 1.45 + 0.0369·x 41.52 to 294.49 mg/dL 9 %");
        assertThat(Studies.lines(analysis.precisionTables().get(2))).contains("100 4.56 5.14", "200 7.40 8.83");
        assertThat(analysis.warnings()).isEmpty();
    }

    @Test
    void aPoorFitDrawsAWarningAndAnImpossibleOneBarsTheStatement() {
        assertThat(stating("proportional", Studies.correctedGlucose()).warnings())
                .singleElement()
                .asString()
                .contains("The equation for r does not fit");
        assertThat(stating("power", levels(-20, 10, 50)).obstacles())
                .singleElement()
                .asString()
                .contains("above zero", "Choose another form");
        assertThat(stating("linear", levels(-20, 10, 50)).obstacles()).isEmpty();
        assertThat(stating("linear", levels(10, 50)).obstacles())
                .singleElement()
                .asString()
                .contains("needs 3 materials");
        assertThat(stating("linear", levels(10, 50)).forms())
                .map(StatementForm.Offer::key)
                .contains("table");
        assertThat(Studies.analyze(levels(10, 50)).forms()).isEmpty();
    }

    @Test
    void equalDeviationsSuggestAConstantAndAZeroIsLeftOutWithoutAnInterval() {
        List<Datum> results = new ArrayList<>(levels(10, 50, 90));
        results.addAll(Studies.material("Flat", "500 500", "500 500"));
        List<Table> tables = Studies.only(Table.class, Studies.analyze(results).summary());
        assertThat(Studies.lines(tables.get(1))).endsWith("Flat 0.00 — 0.00 —");
        assertThat(Studies.notes(tables.get(2)).toString()).contains("Best fit: constant", "Material Flat: left out");
    }

    /** The laboratories agree so well at the low levels that the line for R starts under the one for r. */
    @Test
    void reproducibilityIsNeverStatedBelowRepeatability() {
        List<Datum> results = Stream.of(
                        Studies.material("A", "9 11", "9 11", "9 11", "9 11", "9 11", "9 11"),
                        Studies.material("B", "19 21", "19 21", "19 21", "19 21", "19 21", "19 21"),
                        Studies.material("C", "80 82", "84 86", "88 90", "90 92", "94 96", "98 100"))
                .flatMap(List::stream)
                .toList();
        PropertyAnalysis analysis = stating("linear", results);
        List<Table.Entry> lowest = analysis.precisionTables().get(2).rows().get(0);
        assertThat(lowest.get(2)).isEqualTo(lowest.get(1));
        assertThat(Studies.notes(analysis.precisionTables().get(1)).get(0)).contains("R equals r");
        assertThat(analysis.warnings()).anyMatch(warning -> warning.contains("put R below r"));
    }

    @Test
    void noDataGiveNaNInAnyForm() {
        Random random = new Random(213);
        List<String> texts =
                List.of("1", "2", "1.5", "-3", "0", "1000000000000.4", "1000000000000.5", "1e-200", "3e200", "1e-40");
        for (int study = 0; study < 120; study++) {
            int first = random.nextInt(texts.size() - 1);
            int variety = 2 + random.nextInt(texts.size() - first - 1);
            List<Datum> results = IntStream.range(0, 24)
                    .mapToObj(slot -> Studies.datum(
                            "L" + slot / 8, "M" + slot % 4, slot, texts.get(first + random.nextInt(variety))))
                    .toList();
            PropertyAnalysis analysis =
                    stating(List.of(Shape.values()).get(study % 4).key(), results);
            assertThat(List.of(
                                    analysis.summary(),
                                    analysis.figures(),
                                    analysis.precisionTables(),
                                    analysis.forms(),
                                    analysis.warnings())
                            .toString())
                    .doesNotContain("NaN", "Infinity");
        }
    }

    /** 21.3.1 says of the glucose example that its precision varies with level. */
    @Test
    void theTableAloneComesWithAdviceWhenPrecisionChangesWithLevel() {
        assertThat(Studies.analyze(Studies.correctedGlucose()).forms().get(0).hint())
                .contains("21.3", "linear");
        assertThat(Studies.analyze(levels(10, 50, 90)).forms().get(0).hint()).doesNotContain("21.3");
    }
}
