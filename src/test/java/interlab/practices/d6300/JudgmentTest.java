package interlab.practices.d6300;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import interlab.documents.Table;
import interlab.practices.Datum;
import interlab.practices.Extent;
import interlab.practices.Judgment;
import interlab.practices.MethodPrecision;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import interlab.practices.Scales;
import interlab.practices.Screening;
import interlab.practices.Screening.Standing;
import interlab.practices.Setting;
import interlab.practices.StatementForm;
import interlab.testing.Crowd;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Later steps follow what people decided. Coefficients are those of an independent calculation. */
class JudgmentTest {
    private static final Extent D1 = new Extent("D", "1", 0);
    private static final List<Extent> NONE = List.of();

    private static PropertyAnalysis analyze(List<Datum> results, int determinations, Judgment judgment) {
        List<Datum> marked = results.stream()
                .map(each -> new Datum(
                        each.laboratory(),
                        each.material(),
                        each.replicate(),
                        each.text(),
                        each.value(),
                        Stream.concat(judgment.rejected().stream(), judgment.setAside().stream())
                                .anyMatch(extent -> extent.covers(each)),
                        null))
                .toList();
        Setting setting = new Setting(2, determinations, Map.of(), Map.of(), false, StatementForm.SUGGESTED, judgment);
        return new D6300().analyze(new PropertyData("", "", 1, marked, Map.of("5", new BigDecimal("10.5")), setting));
    }

    private static PropertyAnalysis bromine(List<Extent> rejected, List<Extent> setAside, List<Extent> retained)
            throws IOException {
        return analyze(bromine(), 1, new Judgment(Scales.AUTOMATIC, rejected, setAside, retained, false));
    }

    private static List<Datum> bromine() throws IOException {
        return Crowd.example("bromine.csv").stream()
                .map(row -> datum(row.get(0), row.get(1), Integer.parseInt(row.get(2)), new BigDecimal(row.get(3))))
                .toList();
    }

    private static Datum datum(String laboratory, String material, int replicate, BigDecimal value) {
        return new Datum(laboratory, material, replicate, value.toPlainString(), value, false, null);
    }

    private static Screening screening(PropertyAnalysis analysis) {
        return analysis.screening().orElseThrow();
    }

    private static double coefficient(PropertyAnalysis analysis, String limit) {
        return (Double) ((Map<?, ?>) analysis.figures().get(limit)).get("coefficient");
    }

    @Test
    void aProposalLeavesItsResultsInTheFigures() throws IOException {
        PropertyAnalysis analysis = bromine(NONE, NONE, NONE);

        assertThat(screening(analysis).proposals())
                .singleElement()
                .extracting(Screening.Step::extents)
                .isEqualTo(List.of(D1));
        assertThat(coefficient(analysis, "reproducibility")).isCloseTo(0.467761, within(5e-7));
    }

    @Test
    void anAcceptedRejectionKeepsItsStep() throws IOException {
        PropertyAnalysis analysis = bromine(List.of(D1), NONE, NONE);

        assertThat(screening(analysis).steps().get(1).standing()).isEqualTo(Standing.REJECTED);
        assertThat(screening(analysis).unsupported()).isEmpty();
        assertThat(coefficient(analysis, "reproducibility")).isCloseTo(0.309685, within(5e-7));
    }

    /** D6708 6.1 takes s = R/(t√2), and t is 1.993464 on 72 degrees of freedom. */
    @Test
    void aComparisonGetsTheKeptCellsAndTheDeviationsAtTheirLevel() throws IOException {
        MethodPrecision precision =
                bromine(List.of(D1), NONE, NONE).methodPrecision().orElseThrow();
        MethodPrecision.Level first = precision.materials().get(2);

        assertThat(precision.reproducibilityDf()).isEqualTo(72);
        assertThat(first.cells()).hasSize(8);
        assertThat(first.reproducibilitySd())
                .isCloseTo(0.309685 * Math.pow(30.6 / 16, 2.0 / 3) / 1.993464 / Math.sqrt(2), within(1e-6));
    }

    @Test
    void anExclusionForCauseIsHiddenFromTheTests() throws IOException {
        assertThat(screening(bromine(NONE, List.of(D1), NONE)).steps())
                .hasSize(5)
                .allMatch(step -> step.standing() == Standing.CLEAR);
    }

    @Test
    void anOverruledCellStaysInAndThenMakesItsMaterialStandOut() throws IOException {
        Screening screening = screening(bromine(NONE, NONE, List.of(D1)));

        assertThat(screening.steps().get(1).standing()).isEqualTo(Standing.OVERRULED);
        assertThat(screening.proposals())
                .singleElement()
                .extracting(Screening.Step::extents)
                .isEqualTo(List.of(new Extent("", "1", 0)));
    }

    @Test
    void aRejectionThatNoTestProposesIsPointedOut() throws IOException {
        assertThat(screening(bromine(List.of(D1, new Extent("F", "2", 0)), NONE, NONE))
                        .unsupported())
                .hasSize(2)
                .allMatch(result -> result.laboratory().equals("F"));
    }

    /** Determinations 1 % to either side of each result: on logarithms every pair differs by ln(1.01/0.99). */
    @Test
    void determinabilityComesFromTheDeterminations() throws IOException {
        List<Datum> determinations = bromine().stream()
                .flatMap(each -> Stream.of(1, 2)
                        .map(i -> datum(
                                each.laboratory(),
                                each.material(),
                                2 * each.replicate() - 2 + i,
                                each.value().multiply(new BigDecimal(i == 1 ? "0.99" : "1.01")))))
                .toList();
        PropertyAnalysis analysis = analyze(determinations, 2, Judgment.of(new Scales("log", "", ""), false));

        // t is 1.976575 on 144 degrees of freedom.
        assertThat(coefficient(analysis, "determinability")).isCloseTo(1.976575 * Math.log(1.01 / 0.99), within(1e-7));
        assertThat(coefficient(analysis, "repeatability")).isCloseTo(0.11685767, within(1e-7));
        assertThat(analysis.warnings())
                .anyMatch(warning -> warning.startsWith("Determinability") && warning.contains("unconfirmed"));
        List<Extent> proposed = screening(analysis).proposals().get(0).extents();
        assertThat(proposed).hasSize(2);

        Judgment oneSetAside = new Judgment(new Scales("log", "", ""), NONE, proposed.subList(0, 1), NONE, false);
        assertThat(screening(analyze(determinations, 2, oneSetAside))
                        .proposals()
                        .get(0)
                        .extents())
                .isEqualTo(proposed.subList(1, 2));
    }

    /** SciPy's one-sample t interval of the nine cell means is 0.183 to 0.617. */
    @Test
    void biasIsTestedOnTheCellMeans() throws IOException {
        assertThat(bromine(NONE, NONE, NONE).biasTable().orElseThrow().rows().get(0))
                .map(Table.Entry::text)
                .containsExactly("5", "10.5", "10.900", "0.400", "3.81", "0.183 to 0.617", "Yes");
    }
}
