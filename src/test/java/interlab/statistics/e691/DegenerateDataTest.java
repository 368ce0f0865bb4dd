package interlab.statistics.e691;

import static interlab.statistics.e691.Cells.statistics;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import interlab.statistics.Bias;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

/** Too little data gives a reason, not a number. The expected values are simple enough to check by eye. */
class DegenerateDataTest {
    @Test
    void noResultsGiveNoFigures() {
        MaterialStatistics material = statistics();
        assertThat(material.precision()).isEqualTo(new PrecisionStatistics(null, null, null, null));
        assertThat(material.gaps()).containsExactly(Gap.NO_RESULTS);
        assertThat(Bias.of(material.anova(), BigDecimal.ONE)).isNull();
    }

    @Test
    void oneLaboratoryGivesRepeatabilityAlone() {
        MaterialStatistics material = statistics("1 2 3");
        assertThat(material.precision().repeatabilityLimit()).isEqualByComparingTo("2.8");
        assertThat(material.precision().reproducibilityLimit()).isNull();
        assertThat(material.cells().get(0).h()).isEqualTo(new Consistency(null, null));
        assertThat(material.cells().get(0).k().critical()).isNull();
        assertThat(material.gaps()).containsExactly(Gap.ONE_LABORATORY);
        assertThat(Bias.of(material.anova(), BigDecimal.ONE).interval()).isNull();
    }

    @Test
    void twoLaboratoriesHaveNoCriticalH() {
        MaterialStatistics material = statistics("1 2", "8 9");
        Consistency h = material.cells().get(1).h();
        assertThat(h.value()).isCloseTo(Math.sqrt(0.5), within(1e-14));
        assertThat(h.critical()).isNull();
        assertThat(h.beyond() || h.near()).isFalse();
        assertThat(material.gaps()).containsExactly(Gap.TWO_LABORATORIES);
    }

    @Test
    void singleResultsGiveHButNoPrecision() {
        MaterialStatistics material = statistics("1", "2", "3");
        assertThat(material.precision().repeatabilitySd()).isNull();
        assertThat(material.precision().reproducibilitySd()).isNull();
        assertThat(material.cells().get(0).h().value()).isCloseTo(-1, within(1e-14));
        assertThat(material.gaps()).containsExactly(Gap.NO_REPLICATES);
    }

    @Test
    void aLoneCellWithReplicatesHasNothingToBeComparedWith() {
        MaterialStatistics material = statistics("1 2", "2", "3");
        assertThat(material.cells().get(0).k().critical()).isNull();
        assertThat(material.gaps()).containsExactly(Gap.SINGLE_RESULTS, Gap.ONE_REPLICATED_CELL);
    }

    /** In doubles, the average of 0.1, 0.1 and 0.1 is not 0.1. */
    @Test
    void identicalReplicatesLeaveKUndefined() {
        MaterialStatistics material = statistics("0.1 0.1 0.1", "0.4 0.40 0.4", "0.7 0.7 0.7");
        assertThat(material.precision().repeatabilitySd()).isZero();
        assertThat(material.precision().reproducibilitySd()).isEqualByComparingTo("0.3");
        assertThat(material.cells()).map(cell -> cell.k().value()).containsOnlyNulls();
        assertThat(material.cells().get(2).h().value()).isCloseTo(1, within(1e-14));
        assertThat(material.gaps()).containsExactly(Gap.IDENTICAL_REPLICATES);
    }

    /** Each average is 1/3, which neither a double nor a decimal holds. */
    @Test
    void equalAveragesLeaveHUndefined() {
        MaterialStatistics material = statistics("0.1 0.2 0.7", "0.3 0.3 0.4", "0.5 0.5 0.5 0.2 0.2 0.1");
        assertThat(material.cells()).map(cell -> cell.h().value()).containsOnlyNulls();
        assertThat(material.precision().reproducibilitySd())
                .isEqualByComparingTo(material.precision().repeatabilitySd());
        assertThat(material.gaps()).containsExactly(Gap.EQUAL_AVERAGES);
        assertThat(Bias.of(material.anova(), BigDecimal.ONE).interval()).isNull();
    }

    @Test
    void equalResultsLeaveBothUndefined() {
        MaterialStatistics material = statistics("0 0", "0.0 0", "0 0.00");
        assertThat(material.gaps()).containsExactly(Gap.IDENTICAL_REPLICATES, Gap.EQUAL_AVERAGES);
        assertThat(Bias.of(material.anova(), BigDecimal.ZERO).percent()).isNull();
    }
}
