package interlab.causes;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.causes.Cause.Kind;
import interlab.causes.Simulated.Plan;
import interlab.practices.PropertyAnalysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RatesTest {
    @ParameterizedTest
    @EnumSource
    void mostPlantedErrorsAreFound(Planted error) {
        Kind[] accepted = error == Planted.STRAY_RESULT ? Kind.values() : new Kind[] {error.kind};
        assertThat(Rates.percent(new Rates(20).planted(Plan.E691, error), accepted))
                .isGreaterThanOrEqualTo(error == Planted.HIGH_OR_LOW ? 40 : 70);
    }

    @ParameterizedTest
    @EnumSource(names = {"C802", "D2777", "D6300"})
    void everyPracticeFindsSlipsAndInterchanges(Plan plan) {
        Rates rates = new Rates(10);
        assertThat(Rates.percent(rates.planted(plan, Planted.DECIMAL_POINT), Kind.DECIMAL_POINT))
                .isGreaterThanOrEqualTo(90);
        assertThat(Rates.percent(rates.planted(plan, Planted.INTERCHANGED), Kind.INTERCHANGED))
                .isGreaterThanOrEqualTo(plan == Plan.D2777 ? 30 : 80);
    }

    @Test
    void cleanStudiesAreSeldomAccused() {
        assertThat(Rates.percent(new Rates(150).clean(Plan.E691, false), Kind.values()))
                .isLessThan(10);
    }

    @Test
    void aLargeStudyHasManyFlagsAndOnlyItsOneCause() {
        Simulated study = new Simulated(Plan.LARGE, 0, false);
        Planted.DECIMAL_POINT.plant(study);
        PropertyAnalysis analysis = study.analyze();
        assertThat(analysis.flags()).hasSizeGreaterThan(30);
        assertThat(Simulated.shown(analysis)).extracting(Cause::kind).containsExactly(Kind.DECIMAL_POINT);
    }
}
