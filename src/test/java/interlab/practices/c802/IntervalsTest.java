package interlab.practices.c802;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.documents.Table;
import interlab.practices.PropertyAnalysis;
import interlab.practices.e691.Studies;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** SciPy's figures for the nine laboratories that keep all their cells; the pooled ones by a two-way analysis of variance. */
class IntervalsTest {

    private static PropertyAnalysis cement(String form) {
        return Examples.analyze(
                Studies.excluding(
                        Studies.example("cement"), result -> Set.of("2", "9").contains(result.laboratory())),
                1,
                Examples.form(form));
    }

    private static List<String> rows(String form) {
        return Studies.only(Table.class, cement(form).summary()).stream()
                .flatMap(table -> Studies.lines(table).stream())
                .toList();
    }

    @Test
    void materialsAndPooledIndexesHaveIntervals() {
        assertThat(rows("constant-sd"))
                .anyMatch(row -> row.matches("A \\d+ 225 to 440 \\d+ 444 to 1091"))
                .anyMatch(row -> row.matches("All levels studied, d2s \\d+ 274 to 367 \\d+ 484 to 963"));
        assertThat(rows("constant-cv")).last().asString().contains("d2s%", "9.8 to 13.1", "18.3 to 37.0");
        assertThat(cement("constant-cv").figures().toString())
                .contains("reproducibilityLimitPercentInterval={low=18.32264");
    }

    @Test
    void aMaximumHasNone() {
        assertThat(rows("maximum-sd")).noneMatch(row -> row.startsWith("All levels"));
    }

    /** scipy.stats.bartlett gives 11.995 and P = 0.0174. */
    @Test
    void aConstantDeviationIsJudgedByBartlettsTest() {
        assertThat(rows("constant-sd")).anyMatch(row -> row.matches("Single-operator 1s 12.0 4 0.017 \\d+ % No"));
    }
}
