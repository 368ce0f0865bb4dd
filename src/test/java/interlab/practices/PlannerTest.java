package interlab.practices;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.documents.Table;
import interlab.practices.e691.Studies;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The percentages are SciPy's, from chi2.ppf, t.ppf and the formula of Graybill and Wang. */
class PlannerTest {

    private static List<String> rows(
            String practice, int laboratories, int replicates, int materials, PilotRatios pilot) {
        Planner planner = Practices.byId(practice)
                .planner(new DesignOutline(laboratories, 0, materials, 0, replicates, 50, 0, List.of(), pilot));
        Planner.Size size = new Planner.Size(
                laboratories, replicates, materials, planner.usual().ratio());
        return Studies.lines(Studies.only(Table.class, planner.outlook("Now", size, Map.of()))
                .get(0));
    }

    @Test
    void aLaboratoryHelpsReproducibilityAndAReplicateHardlyDoes() {
        assertThat(rows("e691", 8, 3, 5, null))
                .containsExactly(
                        "Now −26 % to +52 %  −28 % to +90 % ",
                        "One more laboratory −24 % to +48 % 7 % narrower −26 % to +80 % 10 % narrower",
                        "One more replicate −22 % to +39 % 21 % narrower −27 % to +89 % 2 % narrower");
    }

    @Test
    void oneResultPerCellGivesNoIntervalUntilAReplicateIsAdded() {
        assertThat(rows("e691", 12, 1, 5, null).get(0)).isEqualTo("Now —  — ");
        assertThat(rows("e691", 12, 1, 5, null).get(2)).startsWith("One more replicate −28 % to +65 % —");
    }

    @Test
    void c802PoolsItsMaterials() {
        List<String> rows = rows("c802", 10, 3, 3, null);
        assertThat(rows.get(0)).isEqualTo("Now −15 % to +22 %  −17 % to +51 % ");
        assertThat(rows.get(3)).isEqualTo("One more material −13 % to +18 % 14 % narrower −16 % to +48 % 7 % narrower");
    }

    @Test
    void underD2777OnlyLaboratoriesCount() {
        assertThat(rows("d2777", 8, 1, 6, null)).hasSize(2).startsWith("Now −34 % to +104 %  −34 % to +104 % ");
    }

    @Test
    void d6300TakesItsAssumptionsFromThePilot() {
        assertThat(rows("d6300", 9, 2, 8, new PilotRatios(BigDecimal.ONE, BigDecimal.valueOf(2), false)))
                .hasSize(3)
                .startsWith("Now −15 % to +17 %  −21 % to +50 % ");
    }
}
