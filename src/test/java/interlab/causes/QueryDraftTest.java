package interlab.causes;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.causes.Cause.Kind;
import interlab.causes.QueryDraft.Entry;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class QueryDraftTest {
    private static final List<Entry> TWO_UNITS = List.of(new Entry("S111", "", "4,5"), new Entry("S222", "", "5.4"));

    @ParameterizedTest
    @EnumSource
    void noCauseMakesItHintAtADirectionOrARetest(Kind kind) {
        assertThat(new QueryDraft("Lead", TWO_UNITS, Set.of(kind), false).text())
                .contains("Unit S111: 4,5", "Unit S222: 5.4")
                .doesNotContainPattern("(?i)\\b(high|low|above|below|repeat|retest|again|expect|other|decimal|outl)");
    }

    @ParameterizedTest
    @EnumSource
    void twoBlindUnitsAreNeverNamedTogether(Kind kind) {
        assertThat(new QueryDraft("Lead", TWO_UNITS, Set.of(kind), true).text())
                .contains("all your results for Lead")
                .doesNotContainPattern("(?i)\\d|replicate|duplicate|pair|separate|material");
    }

    @Test
    void everySlipGetsTheSameWords() {
        assertThat(Stream.of(
                        Kind.DECIMAL_POINT, Kind.UNIT_FACTOR, Kind.WRONG_DIGIT, Kind.SWAPPED_DIGITS, Kind.INTERCHANGED))
                .map(kind -> new QueryDraft("Lead", TWO_UNITS, Set.of(kind), false).text())
                .containsOnly(new QueryDraft("Lead", TWO_UNITS, Set.of(), false).text());
    }
}
