package interlab.practices.e691;

import static interlab.practices.e691.Studies.analyze;
import static interlab.practices.e691.Studies.excluding;
import static interlab.practices.e691.Studies.glucose;
import static org.assertj.core.api.Assertions.assertThat;

import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import interlab.practices.StatementBasis;
import interlab.practices.StatementProse;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StatementDraftTest {
    @Test
    void givesTheBasisAndLeavesTheFiguresToTheTable() {
        StatementProse prose = draft(analyze(glucose()));
        assertThat(prose.basis())
                .contains("2026", "8 laboratories", "5 materials", "X1-26", "3 test results", "ASTM E691-99")
                .contains("the mean of two readings.")
                .doesNotContain("rest on");
        assertThat(List.of(prose.repeatability(), prose.reproducibility()))
                .allSatisfy(text ->
                        assertThat(text).contains("95 %", "the precision table").doesNotContainPattern("\\d\\.\\d"));
        assertThat(prose.caution()).contains("approximate");
        assertThat(prose.bias()).contains("not stated", "no accepted reference value");
    }

    @Test
    void saysWhatIsLeftAfterExclusions() {
        PropertyAnalysis analysis = analyze(excluding(
                glucose(),
                result -> result.laboratory().equals("4") || result.material().equals("E")));
        assertThat(draft(analysis).basis())
                .contains("8 laboratories tested 5 materials", "7 laboratories on 4 materials");
    }

    @Test
    void pointsToTheBiasTableWhereThereIsOne() {
        PropertyData data = new PropertyData("Glucose", "", 2, glucose(), Map.of("A", new BigDecimal("41")));
        assertThat(draft(new E691().analyze(data)).bias())
                .startsWith("The bias table compares")
                .endsWith("where there was no reference value.");
    }

    private static StatementProse draft(PropertyAnalysis analysis) {
        return new E691()
                .draftStatement(new StatementBasis(2026, "X1-26", 3, "the mean of two readings"), List.of(analysis));
    }
}
