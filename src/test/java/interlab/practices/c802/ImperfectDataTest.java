package interlab.practices.c802;

import static interlab.practices.c802.Examples.analyze;
import static interlab.practices.c802.Examples.form;
import static interlab.practices.c802.Examples.groupsAt;
import static interlab.practices.c802.Examples.number;
import static interlab.practices.e691.Studies.example;
import static interlab.practices.e691.Studies.excluding;
import static interlab.practices.e691.Studies.lines;
import static interlab.practices.e691.Studies.material;
import static interlab.practices.e691.Studies.only;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import interlab.documents.Origin;
import interlab.documents.Table;
import interlab.practices.Datum;
import interlab.practices.PropertyAnalysis;
import interlab.practices.StatementForm;
import interlab.practices.StatementForm.Offer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImperfectDataTest {
    /** 49 cells of 1 and 3, and one left with 52: the averages have the mean (49·2 + 52)/50 = 3. */
    @Test
    void onePercentMissingCountsAsThoughPresent() {
        List<String> cells = new ArrayList<>(Collections.nCopies(49, "1 3"));
        cells.add("52");
        PropertyAnalysis analysis = analyze(material("A", cells.toArray(String[]::new)));
        Map<?, ?> figures = Examples.material(analysis, "A");
        assertThat(number(figures, "mean")).isEqualTo(3);
        assertThat(number(figures, "withinVariance")).isEqualTo(2);
        assertThat(number(figures, "betweenComponent")).isCloseTo(49, within(1e-12));
        assertThat(analysis.warnings()).anyMatch(warning -> warning.contains("as though it were full"));
    }

    @Test
    void moreMissingCallsForRetestsAndWeighsEachResultAlike() {
        PropertyAnalysis analysis = analyze(material("A", "1 3", "1 3", "52"));
        assertThat(number(Examples.material(analysis, "A"), "mean")).isEqualTo(12);
        assertThat(analysis.warnings()).anyMatch(warning -> warning.contains("retests are due"));
    }

    @Test
    void determinationsAreAveragedWithoutThoseExcludedOrQualified() {
        List<Datum> results = excluding(
                material("A", "1 3 5 7", "<1 4 8 99"), result -> result.text().equals("99"));
        PropertyAnalysis analysis = analyze(results, 2, StatementForm.SUGGESTED);
        List<Table> sheets = only(Table.class, analysis.worksheets());
        assertThat(lines(sheets.get(0))).containsExactly("1 1 1 3", "1 2 5 7", "2 1 <1 4", "2 2 8 99x");
        assertThat(lines(sheets.get(1))).containsExactly("1 2.0 6.0 4.00 8.00", "2 4.0 8.0 6.00 8.00");
        assertThat(sheets.get(1).rows().get(1).get(4).origin()).isEqualTo(new Origin("2", "A"));
        assertThat(analysis.warnings())
                .anyMatch(warning -> warning.contains("2 test results are averages of fewer than 2"));
    }

    @ParameterizedTest
    @CsvSource({
        "1 2 3,only one laboratory,true",
        "1;2;3,no laboratory has more than one,true",
        "<1 <1;<1 <1,no numerical result,true",
        "5 5 5;5 5 5,identical within every laboratory,false",
        "5 5 5;4 5 7,no Hartley ratio,false",
        "1 9;2 8,came out negative,false",
        "-1 -2;1 2,the average is zero,false"
    })
    void degenerateDataGiveReasons(String cells, String reason, boolean barred) {
        List<Datum> results = material("A", cells.split(";", -1));
        assertThat(analyze(results).warnings()).anyMatch(warning -> warning.contains(reason));
        assertThat(analyze(results).obstacles().isEmpty()).isEqualTo(!barred);
        assertLaidOutInEveryForm(results);
    }

    @Test
    void nothingLeft() {
        for (List<Datum> results : List.of(List.<Datum>of(), excluding(example("cement"), result -> true))) {
            assertThat(analyze(results).obstacles()).singleElement().asString().contains("no results");
            assertLaidOutInEveryForm(results);
        }
    }

    @Test
    void aFormThatDoesNotFitIsAnObstacle() {
        assertThat(analyze(example("cement"), 1, groupsAt("100")).obstacles())
                .singleElement()
                .asString()
                .contains("Below 100 psi");
        assertThat(analyze(example("cement"), 1, form("groups")).obstacles())
                .singleElement()
                .asString()
                .contains("need a boundary");
        assertThat(analyze(material("A", "-1 -2", "1 2"), 1, form("constant-cv"))
                        .obstacles())
                .singleElement()
                .asString()
                .contains("average is zero");
    }

    private static void assertLaidOutInEveryForm(List<Datum> results) {
        for (StatementForm form :
                List.of(StatementForm.SUGGESTED, form("maximum-cv"), form("unknown"), groupsAt("3"))) {
            for (int determinations = 1; determinations <= 2; determinations++) {
                PropertyAnalysis analysis = analyze(results, determinations, form);
                assertThat(analysis.forms()).filteredOn(Offer::suggested).hasSize(1);
                assertThat(List.of(
                                        analysis.summary(),
                                        analysis.consistency(),
                                        analysis.worksheets(),
                                        analysis.precisionTables(),
                                        analysis.figures(),
                                        analysis.flags(),
                                        analysis.warnings(),
                                        analysis.precision())
                                .toString())
                        .doesNotContain("NaN", "Infinity");
            }
        }
    }

    /** X1.3.4 removes 5 of 55 cells of 3, and 7.6 counts what is discarded as missing. */
    @Test
    void aCellThatIsExcludedCountsAsMissing() {
        assertThat(analyze(Examples.screenedCement()).figures())
                .containsEntry("expectedResults", 165L)
                .containsEntry("missingResults", 15L)
                .containsEntry("retestsDue", true);
    }

    /** Without the variance of 10,000, that of 100 is 0.96 of the sum, and Table 4 allows 0.6838. */
    @Test
    void variancesThatDisagreeWithoutTheFlaggedOneAreErratic() {
        assertThat(analyze(material("A", "1 2 3", "1 2 3", "1 2 3", "1 2 3", "1 11 21", "1 101 201"))
                        .warnings())
                .anyMatch(warning -> warning.contains("8.2.2.3"));
        assertThat(analyze(example("cement")).warnings()).noneMatch(warning -> warning.contains("8.2.2.3"));
    }
}
