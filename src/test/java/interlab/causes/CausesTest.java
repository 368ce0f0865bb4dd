package interlab.causes;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.causes.Cause.Kind;
import interlab.practices.Datum;
import interlab.practices.Extent;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import interlab.practices.c802.C802;
import interlab.practices.e691.E691;
import interlab.practices.e691.Studies;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CausesTest {
    private static PropertyAnalysis e691(List<Datum> results) {
        return new E691().analyze(new PropertyData("", "", 2, results, Map.of()));
    }

    /** Glucose with the laboratory's results on a material replaced, for each "1A: 41.03 41.45". */
    private static Causes glucoseWith(String... cells) {
        List<Datum> results = new ArrayList<>(Studies.example("glucose"));
        for (String cell : cells) {
            String laboratory = cell.substring(0, 1);
            String material = cell.substring(1, 2);
            results.removeIf(new Extent(laboratory, material, 0)::covers);
            for (Datum each : Studies.material(material, cell.substring(4))) {
                results.add(new Datum(laboratory, material, each.replicate(), each.text(), each.value(), false, null));
            }
        }
        return new Causes(e691(results));
    }

    /** E691-99, 20.1.3 and 20.1.4. */
    @Test
    void glucoseHasATypingErrorInC4AndNoExplanationForE2() {
        List<Cause> shown = Simulated.shown(e691(Studies.example("glucose")));
        assertThat(shown)
                .extracting(Cause::summary)
                .containsExactlyInAnyOrder(
                        "Possibly one wrong digit in 148.30",
                        "309.40 stands apart, and no simple slip explains it",
                        // Table 4 gives laboratory 1 no k above 0.22.
                        "Unusually little scatter");
        // By hand from Table 1: 137.095 ± t(14) 2.145 × 1.540 × √1.5.
        assertThat(glucoseWith().of("4", "C").get(0).evidence()).contains("133.05 to 141.14", "gives 138.30");
    }

    /** E691-99, 20.2.2 to 20.2.4. */
    @Test
    void pentosansPointToLaboratories1And7() {
        List<Cause> shown = Simulated.shown(e691(Studies.example("pentosans")));
        assertThat(shown)
                .extracting(cause -> cause.laboratory() + " " + cause.kind())
                .contains("1 SCATTER", "7 SIGN_CHANGE", "7 ROUNDING");
        assertThat(shown).allMatch(Cause::pattern).extracting(Cause::laboratory).containsOnly("1", "7");
        assertThat(Cause.summaries(shown)).contains("low at low levels, high at high ones");
        assertThat(shown).anyMatch(cause -> cause.evidence().contains("3 significant digits"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1D: 193.71 19.359 193.65 | Possibly a slipped decimal point in 19.359 | 193.59",
                "1D: 0.19371 0.19359 0.19365 | Possibly another unit for the 3 results | Multiplied by 1000",
                "1D: 193.71 139.59 193.65 | Possibly two swapped digits in 139.59 | gives 193.59",
                "1D: 193.71 793.59 | Possibly one wrong digit in 793.59 | gives 193.59",
                "1D: 205.71 205.71 205.71 | Identical replicates, possibly one result copied | All 3 results"
            })
    void aPlantedSlipIsNamedWithItsRepair(String cell, String summary, String evidence) {
        assertThat(glucoseWith(cell).of("1", "D"))
                .filteredOn(cause -> !cause.pattern())
                .singleElement()
                .satisfies(cause -> {
                    assertThat(cause.summary()).isEqualTo(summary);
                    assertThat(cause.evidence()).contains(evidence);
                });
    }

    @Test
    void interchangedCellsAndUnitsAreFoundFromEitherSide() {
        Causes cells = glucoseWith("1A: 78.28 78.18 78.49", "1B: 41.03 41.45 41.37");
        Causes units = glucoseWith("1A: 41.03 78.18 41.37", "1B: 78.28 41.45 78.49");
        for (String material : List.of("A", "B")) {
            assertThat(cells.of("1", material)).extracting(Cause::kind).containsOnlyOnce(Kind.INTERCHANGED);
            assertThat(units.of("1", material).get(0).results())
                    .extracting(Datum::text)
                    .containsExactlyInAnyOrder("78.18", "41.45");
        }
        assertThat(cells.of("1", "C")).extracting(Cause::kind).doesNotContain(Kind.INTERCHANGED);
    }

    @Test
    void oneLaboratorysSlipDoesNotHideAnothers() {
        Causes causes = glucoseWith("1D: 193.71 1935.9 193.65", "3D: 192.71 193.28 1902.8");
        assertThat(Cause.summaries(causes.of("1", "D"))).contains("decimal point in 1935.9");
        assertThat(Cause.summaries(causes.of("3", "D"))).contains("decimal point in 1902.8");
    }

    /** C802's example flags laboratory 2 for its scatter. Its results overlap other materials' by chance. */
    @Test
    void aLaboratoryThatScattersIsNotAccusedOfSlips() {
        PropertyAnalysis cement = new C802().analyze(new PropertyData("", "", 0, Studies.example("cement"), Map.of()));
        assertThat(Simulated.shown(cement))
                .filteredOn(cause -> cause.laboratory().equals("2"))
                .extracting(Cause::kind)
                .containsExactly(Kind.SCATTER);
    }

    @Test
    void anExcludedResultIsNoLongerSuspected() {
        List<Datum> results = Studies.excluding(
                Studies.example("glucose"), result -> result.text().equals("148.30"));
        assertThat(new Causes(e691(results)).of("4", "C")).isEmpty();
    }

    @Test
    void fourLaboratoriesGiveAReasonInsteadOfASuggestion() {
        PropertyAnalysis analysis = e691(Studies.material("A", "1.0 1.1", "1.1 1.2", "1.0 1.2", "1.1 11"));
        assertThat(CauseTables.of(analysis).toString()).contains("fewer than five laboratories");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 0", "5 5", "-1.5 -1.6", "1E+300 2E+300", "1E-300 2E-300", "<1 <1", "7", "1E+50 1E-50"})
    void degenerateResultsGiveNoFigureThatIsNotANumber(String cell) {
        for (String odd : List.of(cell, "1 9E+59", "0", "-15 -1.6")) {
            List<Datum> results = Stream.of("A", "B", "C", "D")
                    .flatMap(name -> Studies.material(name, cell, cell, cell, cell, cell, odd).stream())
                    .toList();
            PropertyAnalysis analysis = e691(results);
            Causes causes = new Causes(analysis);
            assertThat(List.of(CauseTables.of(analysis), causes.of("6", "A"), causes.profile("6"))
                            .toString())
                    .doesNotContain("NaN", "Infinity");
            assertThat(causes.of("1", "A")).isEmpty();
        }
    }
}
