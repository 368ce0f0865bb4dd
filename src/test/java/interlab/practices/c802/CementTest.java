package interlab.practices.c802;

import static interlab.practices.c802.Examples.analyze;
import static interlab.practices.c802.Examples.form;
import static interlab.practices.c802.Examples.groupsAt;
import static interlab.practices.c802.Examples.material;
import static interlab.practices.c802.Examples.named;
import static interlab.practices.c802.Examples.number;
import static interlab.practices.c802.Examples.screenedCement;
import static interlab.practices.e691.Studies.example;
import static interlab.practices.e691.Studies.lines;
import static interlab.practices.e691.Studies.only;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import interlab.documents.Bullets;
import interlab.documents.Table;
import interlab.practices.PropertyAnalysis;
import interlab.practices.StatementBasis;
import interlab.practices.StatementForm.Offer;
import interlab.practices.StatementProse;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The example of appendix X1. */
class CementTest {
    private static final PropertyAnalysis ALL = analyze(example("cement"));
    private static final PropertyAnalysis SCREENED = analyze(screenedCement());

    /** Laboratories 1 and 3 have printed variances that their printed results do not quite give. */
    @ParameterizedTest
    @CsvFileSource(resources = "/c802/cells.csv")
    void cellsOfTablesX13ToX17(String material, String laboratory, double mean, double variance) {
        Map<?, ?> cell = named(material(ALL, material), "cells", laboratory);
        boolean misprint = material.equals("D") && laboratory.equals("9");
        double share = Set.of("1", "3").contains(laboratory) ? 0.015 : 0;
        if (material.equals("B") && laboratory.equals("2")) {
            share = 0.002; // Printed from 2383 instead of 2382.
        }
        assertThat(number(cell, "mean")).isCloseTo(misprint ? 1978 : mean, within(0.5));
        assertThat(number(cell, "variance")).isCloseTo(variance, within(1 + share * variance));
    }

    @ParameterizedTest
    @CsvSource({"A,0.6274,341", "B,0.6950,227", "C,0.4759,171", "D,0.3604,977", "E,0.7616,2555"})
    void ratiosUnderThoseTables(String material, double cochran, double hartley) {
        Map<?, ?> figures = material(ALL, material);
        assertThat(number((Map<?, ?>) Objects.requireNonNull(figures.get("cochran")), "statistic"))
                .isCloseTo(cochran, within(0.0005));
        assertThat(number((Map<?, ?>) Objects.requireNonNull(figures.get("hartley")), "statistic"))
                .isCloseTo(hartley, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({
        "D,1932.68,6775.5,22672.5,82.314,171.604,4.3,8.9",
        "E,2168.28,5035.5,29554.8,70.961,185.985,3.3,8.6",
        "C,2761.73,16685.4,31030.6,129.172,218.440,4.7,7.9",
        "A,3047.84,10355.0,35114.0,101.759,213.235,3.3,7.0",
        "B,3869.69,18401.9,29030.6,135.654,217.790,3.5,5.6"
    })
    void tablesX18AndX19(
            String material,
            double mean,
            double pooled,
            double between,
            double single,
            double multi,
            double singleCv,
            double multiCv) {
        Map<?, ?> figures = material(SCREENED, material);
        Map.of(
                        "mean",
                        mean,
                        "withinVariance",
                        pooled,
                        "betweenComponent",
                        between,
                        "repeatabilitySd",
                        single,
                        "reproducibilitySd",
                        multi,
                        "reproducibilityLimit",
                        multi * Math.sqrt(8))
                .forEach((name, printed) ->
                        assertThat(number(figures, name)).as(name).isCloseTo(printed, withinPercentage(0.05)));
        assertThat(number(figures, "repeatabilityCvPercent")).isCloseTo(singleCv, within(0.05));
        assertThat(number(figures, "reproducibilityCvPercent")).isCloseTo(multiCv, within(0.05));
    }

    @Test
    void flagsTheFiveCellsAndTheOneReversal() {
        assertThat(ALL.flags())
                .extracting(flag -> flag.test() + " " + flag.material() + flag.laboratory())
                .containsExactly("Hartley D9", "Cochran E2", "Cochran C2", "Cochran A2", "Cochran B2");
        assertThat(only(Bullets.class, ALL.consistency()).get(0).items())
                .containsExactly("Material E comes out below material D in laboratory 2.");
        assertThat(SCREENED.flags()).isEmpty();
    }

    /** Worked from Table X1.9. The print rounds 1s to 3.8, 8.8, 125 and 215. */
    @Test
    void groupsAt2500() {
        PropertyAnalysis grouped = analyze(screenedCement(), 1, groupsAt("2500"));
        assertThat(grouped.obstacles()).isEmpty();
        assertThat(lines(grouped.precisionTable()))
                .map(line -> line.replaceAll(" +", " ").strip())
                .containsExactly(
                        "Below 2500 psi Single-operator 3.77 10.7",
                        "Below 2500 psi Multilaboratory 8.73 24.7",
                        "2500 psi and above Single-operator 123.1 348",
                        "2500 psi and above Multilaboratory 216.5 612");
        assertThat(lines(grouped.precisionTables().get(1))).hasSize(9).contains("3 3.3 12.4 406");
        assertThat(grouped.forms()).filteredOn(Offer::suggested).hasSize(1);
        assertThat(grouped.forms().get(2).hint()).contains("Below 2500 psi");
    }

    /** Worked from Tables X1.8 and X1.9. */
    @ParameterizedTest
    @CsvSource({
        "constant-sd,1s (psi),107.0",
        "constant-cv,1s%,3.81",
        "maximum-sd,1s max (psi),135.6",
        "maximum-cv,1s% max,4.68"
    })
    void theOtherForms(String key, String header, String singleOperator) {
        Table table = analyze(screenedCement(), 1, form(key)).precisionTable();
        assertThat(table.columns().get(2).header()).hasToString(header);
        assertThat(table.rows().get(0).get(2).text()).isEqualTo(singleOperator);
    }

    @Test
    void theProseFollowsTheFormAndLeavesFiguresToTheTables() {
        PropertyAnalysis analysis = analyze(screenedCement(), 1, form("maximum-cv"));
        StatementProse prose = new C802().draftStatement(new StatementBasis(1996, "C109", 3, ""), List.of(analysis));
        assertThat(prose.repeatability())
                .contains("single-operator coefficient of variation")
                .doesNotContain("4.68");
        assertThat(prose.caution()).contains("“max”");
        assertThat(lines(analysis.biasTable().orElseThrow()).get(0)).startsWith("A 3000 3047.8 47.8 1.59");
    }

    @Test
    void groupsAndMaximaDrawTheCautionOfNote7() {
        assertThat(List.of(groupsAt("2500"), form("maximum-sd")))
                .allSatisfy(
                        form -> assertThat(analyze(screenedCement(), 1, form).warnings())
                                .anyMatch(warning -> warning.contains("Note 7")));
        assertThat(SCREENED.warnings()).noneMatch(warning -> warning.contains("Note 7"));
    }

    @Test
    void theTableCitesC670() {
        assertThat(SCREENED.precisionTable().notes().toString()).contains("C670");
    }
}
