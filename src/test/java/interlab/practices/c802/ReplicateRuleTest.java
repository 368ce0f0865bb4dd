package interlab.practices.c802;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.practices.DesignOutline;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplicateRuleTest {
    /** 7.4.1, with ten laboratories assumed until two have accepted. */
    @ParameterizedTest
    @CsvSource({"0,3", "5,7", "7,6", "9,5", "10,3", "15,3", "16,2"})
    void replicatesFollowTheNumberOfLaboratories(int laboratories, int replicates) {
        assertThat(unmet(laboratories, replicates)).doesNotContain("enough-replicates SHOULD");
        assertThat(unmet(laboratories, replicates - 1)).contains("enough-replicates SHOULD");
    }

    @Test
    void onlyWhatTheArithmeticNeedsIsAbsolute() {
        assertThat(unmet(11, 3)).isEmpty();
        assertThat(unmet(1, 1))
                .containsExactly(
                        "two-laboratories ABSOLUTE",
                        "ten-laboratories SHOULD",
                        "two-replicates ABSOLUTE",
                        "enough-replicates SHOULD");
    }

    private static List<String> unmet(int laboratories, int replicates) {
        return new C802()
                .check(new DesignOutline(laboratories, 0, 3, 3, replicates, 0, 0)).stream()
                        .filter(finding -> !finding.met())
                        .map(finding -> finding.key() + " " + finding.force())
                        .toList();
    }
}
