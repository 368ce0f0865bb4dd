package interlab.practices.d2777;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import interlab.practices.DesignOutline;
import interlab.practices.DesignOutline.Planned;
import interlab.practices.Finding;
import interlab.practices.Finding.Force;
import interlab.practices.Sample;
import interlab.practices.Sample.Kind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DesignRulesTest {
    private final List<Planned> samples = new ArrayList<>();

    private void matrix(String name, String... levels) {
        for (int i = 0; i < levels.length; i++) {
            BigDecimal level = levels[i].isEmpty() ? null : new BigDecimal(levels[i]);
            samples.add(new Planned(new Sample(Kind.PAIRED, name, String.valueOf(i / 2 + 1)), level));
        }
        samples.add(new Planned(new Sample(Kind.BACKGROUND, name, ""), null));
        samples.add(new Planned(new Sample(Kind.QUALITY_CONTROL, name, ""), BigDecimal.TEN));
    }

    private List<Finding> unmet(int laboratories) {
        return new D2777()
                .check(new DesignOutline(laboratories, 1, samples.size(), 0, 1, 0, 0, samples, null)).stream()
                        .filter(finding -> !finding.met())
                        .toList();
    }

    @Test
    void thePracticesOwnExampleOnlyDrawsAWarningAboutTwoPairs() {
        matrix("", "0.88", "1.10", "4.41", "5.29", "17.64", "22.05");

        assertThat(unmet(13))
                .extracting(Finding::key, Finding::force)
                .containsExactly(tuple("close-pairs", Force.SHOULD));
        assertThat(unmet(13).get(0).state()).contains("pair 1 differs by 22.2 % and pair 3 differs by 22.2 %");
    }

    @Test
    void exactlyTwentyPercentAndExactlyHalfDuplicatesPass() {
        matrix("", "1.8", "2.2", "4.4", "4.40", "17", "17", "", "");

        assertThat(unmet(10)).isEmpty();
    }

    @Test
    void fewerThanSixLaboratoriesNeedAnExemption() {
        matrix("", "", "", "", "", "", "");

        assertThat(unmet(5)).extracting(Finding::force).containsExactly(Force.FULL_SCALE, Force.MUST, Force.SHOULD);
        assertThat(unmet(8)).extracting(Finding::key).containsExactly("ten-laboratories");
    }

    @Test
    void eachMatrixIsJudgedOnItsOwn() {
        matrix("Reagent water", "1.1", "1.2", "4.4", "4.9", "17", "19");
        matrix("Wastewater", "1.1", "1.1", "5.0", "5", "17");
        samples.removeIf(planned -> planned.sample().equals(new Sample(Kind.BACKGROUND, "Wastewater", "")));

        assertThat(unmet(10))
                .extracting(Finding::key)
                .containsExactly(
                        "complete-pairs", "three-pairs", "blind-duplicates", "no-round-concentrations", "background");
        assertThat(unmet(10).toString())
                .contains("pair 3 in Wastewater has 1 sample", "Wastewater has 2 pairs", "round concentration 5.")
                .doesNotContain("Reagent water");
    }

    @Test
    void aDesignWithoutSamplesCannotBeWaived() {
        assertThat(unmet(10))
                .extracting(Finding::key, Finding::force)
                .contains(tuple("one-pair", Force.ABSOLUTE), tuple("quality-control", Force.MUST));
    }
}
