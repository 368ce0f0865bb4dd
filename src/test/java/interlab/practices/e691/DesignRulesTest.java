package interlab.practices.e691;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.practices.DesignOutline;
import interlab.practices.Finding;
import interlab.practices.Ground;
import interlab.practices.Practices;
import interlab.practices.Scope;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each threshold of E691-99, sections 9 to 14, from both sides. */
class DesignRulesTest {
    @ParameterizedTest
    @CsvSource({
        "30, 6, 6,  3, 50, 1, ''",
        "30, 6, 0, 10, 50, 1, ''",
        "29, 6, 6,  3, 50, 1, 9.1.1 SHOULD",
        " 8, 6, 6,  3, 50, 1, 9.1.1 SHOULD",
        " 7, 6, 6,  3, 50, 1, 9.1.2 MUST; 9.1.1 SHOULD",
        " 6, 6, 6,  3, 50, 1, 9.1.2 MUST; 9.1.1 SHOULD",
        " 5, 6, 6,  3, 50, 1, 9.1.2 ABSOLUTE; 9.1.2 MUST; 9.1.1 SHOULD",
        "30, 5, 5,  3, 50, 1, 10.2.2 SHOULD",
        "30, 3, 3,  3, 50, 1, 10.2.2 SHOULD",
        "30, 2, 0,  3, 50, 1, 10.2.2 MUST; 10.2.2 SHOULD",
        "30, 6, 2,  3, 50, 1, 10.2.2 MUST",
        "30, 6, 6,  2, 50, 1, 11.1 SHOULD",
        "30, 6, 6, 11, 50, 1, 11.1 SHOULD",
        "30, 6, 6,  1, 50, 1, 11.1 ABSOLUTE; 11.1 SHOULD",
        "30, 6, 6,  3, 49, 0, 14.1.1 SHOULD; 12.8 SHOULD"
    })
    void unmetRules(int accepted, int materials, int levels, int replicates, int spare, int questions, String unmet) {
        assertThat(check(new DesignOutline(accepted, 40, materials, levels, replicates, spare, questions)).stream()
                        .filter(finding -> !finding.met())
                        .map(finding -> finding.section() + " " + finding.force())
                        .collect(Collectors.joining("; ")))
                .isEqualTo(unmet);
    }

    @Test
    void aFindingSaysWhatIsThereAndWhatWouldMeetIt() {
        List<Finding> findings = check(new DesignOutline(5, 1, 1, 0, 3, 50, 0));
        assertThat(findings).map(Finding::key).doesNotHaveDuplicates();
        assertThat(findings.get(0).state())
                .isEqualTo(
                        "5 laboratories have accepted. 1 more acceptance is needed; 1 invitation is still unanswered.");
        assertThat(findings.get(1).state()).endsWith("so invite more laboratories too.");
        assertThat(findings.get(3).state()).isEqualTo("The study has 1 material. Add 2 more.");
    }

    /** 19.2. */
    @Test
    void onlyACellMayGoWithoutACause() {
        List<Ground> grounds = new E691().grounds();
        assertThat(grounds)
                .map(Ground::key)
                .containsExactly("departure", "cause", "unexplained", "material", "too-few");
        assertThat(grounds.get(2).scopes()).containsExactly(Scope.CELL);
    }

    private static List<Finding> check(DesignOutline design) {
        return Practices.byId("e691").check(design);
    }
}
