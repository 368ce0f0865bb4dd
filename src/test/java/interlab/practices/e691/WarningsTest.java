package interlab.practices.e691;

import static interlab.practices.e691.Studies.analyze;
import static interlab.practices.e691.Studies.excluding;
import static interlab.practices.e691.Studies.glucose;
import static interlab.practices.e691.Studies.lines;
import static interlab.practices.e691.Studies.material;
import static interlab.practices.e691.Studies.only;
import static org.assertj.core.api.Assertions.assertThat;

import interlab.documents.Table;
import interlab.practices.Datum;
import interlab.practices.Precision;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class WarningsTest {
    @Test
    void soundDataDrawNone() {
        assertThat(analyze(glucose()).warnings()).isEmpty();
        assertThat(analyze(glucose()).obstacles()).isEmpty();
    }

    @Test
    void fiveLaboratoriesBlockTheStatementAndSixDoNot() {
        assertThat(withoutCellsOfA(Set.of("1", "2")).obstacles()).isEmpty();
        PropertyAnalysis five = withoutCellsOfA(Set.of("1", "2", "3"));
        assertThat(five.obstacles()).singleElement().asString().contains("Material A: only 5 laboratories", "9.1.2");
        assertThat(five.warnings()).containsAll(five.obstacles());
    }

    /** Two cells are 6 of 120 results, exactly 5 %. */
    @Test
    void discardingMoreThanFivePercentDrawsAWarning() {
        assertThat(withoutCellsOfA(Set.of("1", "2")).warnings()).isEmpty();
        assertThat(withoutCellsOfA(Set.of("1", "2", "3")).warnings())
                .anyMatch(warning -> warning.startsWith("9 of 120 results (7.5 %)") && warning.contains("19.2"));
    }

    @Test
    void anExcludedMaterialKeepsOnlyItsWorksheet() {
        PropertyAnalysis analysis =
                analyze(excluding(glucose(), result -> result.material().equals("B")));
        assertThat(analysis.precision()).map(Precision::material).containsExactly("A", "C", "D", "E");
        assertThat(analysis.obstacles()).isEmpty();
        assertThat(lines(only(Table.class, analysis.worksheets()).get(4)))
                .startsWith("1 78.28x 78.18x 78.49x — — — — —");
    }

    @Test
    void nothingToAnalyzeBlocksTheStatement() {
        assertThat(analyze(List.of()).obstacles()).containsExactly("There are no results to analyze.");
        assertThat(analyze(excluding(glucose(), result -> true)).obstacles()).hasSize(1);
    }

    @Test
    void aMaterialWithOnlyQualifiedResultsWaitsForADecision() {
        PropertyAnalysis analysis = analyze(material("A", "<0.5 <0.5", "<1 <1"));
        assertThat(analysis.precision()).containsExactly(new Precision("A", 0, "—", "—", "—"));
        assertThat(analysis.obstacles()).singleElement().asString().contains("no laboratory has usable results");
        assertThat(analysis.warnings()).anyMatch(warning -> warning.contains("4 qualified results"));
    }

    @Test
    void singleResultsBlockTheStatement() {
        assertThat(analyze(material("A", "1", "2", "3", "4", "5", "6")).obstacles())
                .singleElement()
                .asString()
                .contains("more than one usable result");
    }

    @Test
    void theUnbalancedFormAndZeroRepeatabilityAreReported() {
        PropertyAnalysis analysis = analyze(material("A", "1 1 1", "2 2", "3 3", "4 4", "5 5", "6 6"));
        assertThat(analysis.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("unbalanced form"),
                        warning -> assertThat(warning).contains("too few digits"));
        assertThat(Studies.notes(analysis.precisionTable())).anyMatch(note -> note.contains("unbalanced form"));
    }

    @Test
    void raggedDataNeverGiveNaNOrAMissingFigureWithoutAReason() {
        Random random = new Random(691);
        List<String> texts = List.of("0", "0.1", "0.1", "-0.1", "<1", "1e300", "1e-300");
        for (int study = 0; study < 300; study++) {
            List<Datum> results = new ArrayList<>();
            int variety = 1 + random.nextInt(texts.size());
            for (int slot = 0; slot < 24; slot++) {
                if (random.nextInt(10) <= study % 10) {
                    String text = texts.get(random.nextInt(variety));
                    results.add(Studies.datum("L" + slot / 6, "M" + slot % 2, 1 + slot % 3, text));
                }
            }
            PropertyAnalysis analysis = new E691()
                    .analyze(new PropertyData(
                            "X",
                            "",
                            1,
                            excluding(results, result -> random.nextInt(8) == 0),
                            Map.of("M0", BigDecimal.ONE)));
            assertThat(List.of(
                                    analysis.figures(),
                                    analysis.worksheets(),
                                    analysis.consistency(),
                                    analysis.summary(),
                                    analysis.precisionTable(),
                                    analysis.biasTable(),
                                    analysis.flags())
                            .toString())
                    .doesNotContain("NaN", "Infinity");
            boolean explained = analysis.warnings().stream()
                    .anyMatch(warning -> warning.matches(".*(be computed|no critical value|and no k|no interval).*"));
            assertThat(explained)
                    .as("%s", results)
                    .isEqualTo(analysis.figures().toString().contains("null"));
        }
    }

    private static PropertyAnalysis withoutCellsOfA(Set<String> laboratories) {
        return analyze(excluding(
                glucose(), result -> result.material().equals("A") && laboratories.contains(result.laboratory())));
    }
}
