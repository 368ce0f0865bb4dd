package interlab.practices.e691;

import static interlab.practices.e691.Studies.analyze;
import static interlab.practices.e691.Studies.correctedGlucose;
import static interlab.practices.e691.Studies.datum;
import static interlab.practices.e691.Studies.excluding;
import static interlab.practices.e691.Studies.glucose;
import static interlab.practices.e691.Studies.lines;
import static interlab.practices.e691.Studies.material;
import static interlab.practices.e691.Studies.notes;
import static interlab.practices.e691.Studies.only;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import interlab.documents.BarChart;
import interlab.documents.Mark;
import interlab.documents.Origin;
import interlab.documents.ScatterChart;
import interlab.documents.Table;
import interlab.practices.Datum;
import interlab.practices.Precision;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PresentationTest {
    /** E691-99, Table 11, row A. */
    @Test
    void thePrecisionTableNamesPropertyAndUnit() {
        Table table = analyze(correctedGlucose()).precisionTable();
        assertThat(table.caption()).hasToString("Glucose (mg/dL): Precision");
        assertThat(table.columns())
                .map(column -> column.header().toString())
                .containsExactly("Material", "Laboratories", "Average", "s_r", "s_R", "r", "R");
        assertThat(lines(table)).startsWith("A 8 41.5183 1.0632 1.0632 2.98 2.98");
    }

    /** E691-99, Table 4: k of C4 is 2.41 against 2.06. */
    @Test
    void eachBarAndEntryLeadsToItsCell() {
        PropertyAnalysis analysis = analyze(glucose());
        List<BarChart> charts = only(BarChart.class, analysis.consistency());
        assertThat(charts)
                .map(chart -> chart.valueAxis() + " " + chart.groupAxis() + " " + chart.twoSided())
                .containsExactly("h Laboratory true", "h Material true", "k Laboratory false", "k Material false");
        assertThat(List.of(
                        charts.get(2).groups().get(3).bars().get(2),
                        charts.get(3).groups().get(2).bars().get(3)))
                .allSatisfy(bar -> {
                    assertThat(bar.origin()).isEqualTo(new Origin("4", "C"));
                    assertThat(bar.mark()).isEqualTo(Mark.FLAGGED);
                    assertThat(bar.value()).isCloseTo(2.41, within(0.01));
                    assertThat(bar.limit()).isCloseTo(2.06, within(0.01));
                });
        assertThat(only(Table.class, analysis.consistency())
                        .get(1)
                        .rows()
                        .get(3)
                        .get(3))
                .isEqualTo(new Table.Entry("2.41", Mark.FLAGGED, new Origin("4", "C")));
    }

    /** E691-99, Table 11, row E. */
    @Test
    void bothDeviationsArePlottedAgainstLevel() {
        List<ScatterChart.Series> series =
                only(ScatterChart.class, analyze(glucose()).summary()).get(0).series();
        assertThat(series.get(0).points().get(4).x()).isCloseTo(294.4920, within(0.0002));
        assertThat(series.get(0).points().get(4).y()).isCloseTo(3.9350, within(0.0002));
        assertThat(series.get(1).points().get(4).y()).isCloseTo(4.1923, within(0.0002));
    }

    @Test
    void aCorrectionSitsBesideTheOriginal() {
        Table worksheet =
                only(Table.class, analyze(correctedGlucose()).worksheets()).get(2);
        assertThat(lines(worksheet).get(3)).startsWith("4 138.50 138.30c 135.69 ");
        assertThat(notes(worksheet)).contains("Laboratory 4, result 2: first reported as 148.30, corrected to 138.30.");
    }

    @Test
    void excludedAndQualifiedResultsAreShownAndLeftOut() {
        PropertyAnalysis analysis = analyze(excluding(
                material("A", "1 3 <0.5", "4 6 99", "99 99 99", "7 9"),
                result -> result.text().equals("99")));
        assertThat(lines(only(Table.class, analysis.worksheets()).get(0)))
                .containsExactly(
                        "1 1 3 <0.5 2.0000 1.4142 -3.0000 -1.00 1.00",
                        "2 4 6 99x 5.0000 1.4142 0.0000 0.00 1.00",
                        "3 99x 99x 99x — — — — —",
                        "4 7 9  8.0000 1.4142 3.0000 1.00 1.00");
    }

    /** E691-99, Table 5: for 7 and 8 laboratories h is 2.05 and 2.15. */
    @Test
    void anExcludedCellChangesTheCriticalValueOfItsMaterial() {
        Table h = only(
                        Table.class,
                        analyze(excluding(
                                        glucose(),
                                        r -> r.laboratory().equals("4")
                                                && r.material().equals("C")))
                                .consistency())
                .get(0);
        assertThat(lines(h)).contains("4 -0.10 1.85 —x 0.96 0.49", "Critical value 2.15 2.15 2.05 2.15 2.15");
    }

    @Test
    void eachSizeOfCellGetsARowOfCriticalK() {
        Table k = only(
                        Table.class,
                        analyze(excluding(glucose(), r -> r.text().equals("148.30")))
                                .consistency())
                .get(1);
        assertThat(lines(k).get(8)).matches("Critical, 2 results — — \\d\\.\\d\\d — —");
        assertThat(lines(k).get(9)).startsWith("Critical, 3 results 2.06 2.06 ");
    }

    @Test
    void materialsRiseByMeanAndLaboratoriesByNumber() {
        PropertyAnalysis analysis = analyze(List.of(
                datum("10", "A", 1, "9"), datum("2", "A", 7, "8"), datum("2", "B", 1, "-1"), datum("2", "0", 1, "<1")));
        assertThat(analysis.precision()).map(Precision::material).containsExactly("B", "A", "0");
        assertThat(only(Table.class, analysis.consistency()).get(0).rows())
                .map(row -> row.get(0).text())
                .startsWith("2", "10");
    }

    @Test
    void resultsNumberedStraightThroughShareColumns() {
        List<Datum> results = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            results.add(datum(String.valueOf(i / 2), "A", i + 1, String.valueOf(i)));
        }
        assertThat(lines(only(Table.class, analyze(results).worksheets()).get(0))
                        .get(5))
                .startsWith("5 10 11 10.5000 ");
    }

    @Test
    void theOrderOfTheDataChangesNoDigit() {
        List<Datum> shuffled = new ArrayList<>(glucose());
        Collections.shuffle(shuffled, new Random(691));
        assertThat(analyze(shuffled).figures()).isEqualTo(analyze(glucose()).figures());
        assertThat(analyze(shuffled).worksheets()).isEqualTo(analyze(glucose()).worksheets());
    }

    @Test
    void meansKeepTheirLastDigitsHoweverLargeOrSmall() {
        assertThat(analyze(material("A", "1000000000000.4 1000000000000.4 1000000000000.5"))
                        .precision()
                        .get(0)
                        .mean())
                .isEqualTo("1000000000000.4333");
        assertThat(analyze(material("A", "0.000012 0.000014"))
                        .precision()
                        .get(0)
                        .mean())
                .isEqualTo("0.0000130");
    }

    /** The intervals are SciPy 1.17's one-sample t intervals on the eight cell averages. */
    @Test
    void biasIsGivenWhereThereIsAReferenceValue() {
        Map<String, BigDecimal> references = Map.of("A", new BigDecimal("41.0"), "B", new BigDecimal("80"));
        PropertyAnalysis analysis = new E691().analyze(new PropertyData("Glucose", "", 2, glucose(), references));
        assertThat(lines(analysis.biasTable().orElseThrow()))
                .containsExactly(
                        "A 41.0 41.5183 0.5183 1.26 0.0116 to 1.0251 Yes",
                        "B 80 79.6796 -0.3204 -0.40 -1.1587 to 0.5179 No");
        assertThat(analyze(glucose()).biasTable()).isEmpty();
    }
}
