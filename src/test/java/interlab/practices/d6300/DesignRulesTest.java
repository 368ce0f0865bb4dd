package interlab.practices.d6300;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.practices.DesignOutline;
import interlab.practices.Finding;
import interlab.practices.PilotRatios;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sections 6.4.1 to 6.4.3, with counts worked by the formula behind Fig. 1. */
class DesignRulesTest {
    @ParameterizedTest
    @CsvSource({
        "7, 6, , , false, ''",
        "6, 6, , , false, forty-two-cells",
        "5, 9, , , false, six-laboratories",
        "9, 5, , , false, six-materials",
        "5, 6, 0, 0, true, ''",
        "5, 5, 0, 0, false, thirty-pairs",
        "5, 10, 2, 1, false, thirty-degrees",
        "5, 11, 2, 1, false, ''",
        "5, 30, 0, 1, false, thirty-degrees",
        "12, 4, 0, 1, false, ''",
        "12, 4, 0, 1, true, five-materials",
        "4, 9, 0, 0, false, five-laboratories"
    })
    void theMustsThatAreBroken(
            int laboratories, int materials, BigDecimal p, BigDecimal q, boolean trend, String broken) {
        PilotRatios pilot = p == null ? null : new PilotRatios(p, q, trend);

        assertThat(new D6300()
                        .check(new DesignOutline(laboratories, 0, materials, 0, 2, 50, 0, List.of(), pilot)).stream()
                                .filter(finding -> !finding.met() && finding.force() != Finding.Force.SHOULD)
                                .map(Finding::key)
                                .collect(Collectors.joining(" ")))
                .isEqualTo(broken);
    }
}
