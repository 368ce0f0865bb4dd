package interlab.practices.d2777;

import static interlab.practices.d2777.Water.water;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import interlab.documents.Block;
import interlab.documents.PlainText;
import interlab.practices.Precision;
import interlab.practices.PropertyAnalysis;
import interlab.practices.Sample.Kind;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DegenerateDataTest {
    private static final String SIX = "1.1 1.3 0.9 1.0 1.2 1.4";
    private static final String OTHER_SIX = "1.5 1.2 1.3 1.1 1.6 1.4";

    private static Water pair(String lower, String higher) {
        return new Water().paired("A", "1", "1.1", lower).paired("B", "1", "1.3", higher);
    }

    /** Lays everything out, since that is where a missing figure would fail. */
    private static PropertyAnalysis shown(Water study) {
        PropertyAnalysis analysis = study.analyze();
        List<Block> blocks = Stream.of(analysis.summary(), analysis.consistency(), analysis.worksheets())
                .flatMap(List::stream)
                .toList();
        assertThat(PlainText.render(blocks)
                        + blocks
                        + analysis.figures()
                        + analysis.flags()
                        + analysis.precision()
                        + analysis.precisionTable())
                .doesNotContain("NaN", "Infinity");
        assertThat(analysis.warnings()).containsAll(analysis.obstacles());
        return analysis;
    }

    private static String reasons(Water study) {
        return String.join("\n", shown(study).warnings());
    }

    @Test
    void noResults() {
        assertThat(shown(new Water()).obstacles())
                .singleElement()
                .asString()
                .contains("No sample of a pair has results");
    }

    @Test
    void oneLaboratoryBlocksEvenAnExemptStudy() {
        PropertyAnalysis analysis = shown(pair("1", "2").exempt());

        assertThat(analysis.precision()).contains(new Precision("A", 1, "1.00", "—", "—"));
        assertThat(analysis.obstacles()).singleElement().asString().contains("Fewer than 2", "samples A and B");
    }

    @Test
    void fiveLaboratoriesNeedAnExemption() {
        Water five = pair(SIX, OTHER_SIX).excluding("1", "B");

        assertThat(shown(pair(SIX, OTHER_SIX)).obstacles()).isEmpty();
        assertThat(shown(five).obstacles()).singleElement().asString().contains("Fewer than 6", "sample B");
        assertThat(shown(five.exempt()).obstacles()).isEmpty();
    }

    @Test
    void sixResultsOnEachSampleNeedNotBeSixPairs() {
        assertThat(shown(pair(SIX, "- " + OTHER_SIX)).obstacles())
                .singleElement()
                .asString()
                .contains("both samples of pair 1");
    }

    @Test
    void equalResults() {
        assertThat(reasons(pair("2 2 2 2 2 2", "3 3 3 3 3 3")))
                .contains("All results are equal on samples A and B", "same difference in pair 1");
    }

    @Test
    void halfAPairBlocksOnlyAMatrixWithoutAnotherPair() {
        assertThat(reasons(pair(SIX, ""))).contains("Only one sample has results in pair 1", "No pair has both");
        assertThat(reasons(water().change("*", "3", true, null))).contains("All results on sample 3 are excluded");
        assertThat(shown(water().change("*", "3", true, null)).obstacles()).isEmpty();
    }

    @Test
    void noPairsAndNoTrueValues() {
        assertThat(reasons(new Water().add("1", "A", "1").add("2", "A", "2").add("1", "B", "3")))
                .contains("No pair is given for samples A and B", "no true value for samples A and B");
    }

    @Test
    void threeSamplesInAPair() {
        assertThat(reasons(pair(SIX, SIX).paired("C", "1", "1.2", SIX))).contains("more than two samples in pair 1");
    }

    @Test
    void aTrueValueOfZeroAndANegativeMean() {
        assertThat(reasons(new Water().paired("A", "1", "0", "-1 0 -2").paired("B", "1", "1", SIX)))
                .contains("true value is zero for sample A", "mean is zero or less for sample A");
    }

    @Test
    void duplicatesThatNoLaboratoryHasBoth() {
        assertThat(reasons(new Water().paired("A", "1", "1", "1").paired("B", "1", "1", "- 2")))
                .contains("Fewer than 6");
    }

    @Test
    void lessThanValuesAndSecondResultsStayOut() {
        Water study = pair("<1 1 3", SIX).add("2", "A", "100").beside("C", Kind.BACKGROUND, "", "<1");

        assertThat(reasons(study))
                .contains("2 results on samples C and A", "background sample C", "several results on sample A");
        assertThat(study.analyze().precision())
                .extracting(Precision::material, Precision::mean)
                .contains(tuple("A", "2.00"));
    }

    @Test
    void manySamplesShareOneShortSentence() {
        Water study = new Water();
        IntStream.range(0, 50).forEach(i -> study.paired("S" + i, "P" + i / 2, "", i % 2 == 0 ? SIX : OTHER_SIX));

        assertThat(shown(study).obstacles()).singleElement().asString().contains("and 42 more");
    }
}
