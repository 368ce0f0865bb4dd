package interlab.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RandomDrawTest {
    /** Expected from the method in docs/workflow.md, worked with Python's hashlib. */
    @Test
    void canBeRepeatedFromItsSeedInAnotherLanguage() {
        assertThat(new RandomDraw(691).unitNumbers("A", 8)).containsExactly(2, 1, 5, 7, 6, 4, 8, 3);
        assertThat(new RandomDraw(691).testOrder(2, List.of(1, 2, 3, 4, 5))).containsExactly(5, 3, 4, 2, 1);
    }

    @Test
    void dealsEveryOrderAboutEquallyOften() {
        Map<List<Integer>, Long> counts = LongStream.range(0, 6000)
                .mapToObj(seed -> new RandomDraw(seed).unitNumbers("A", 3))
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        // Four standard deviations of a binomial count with n = 6000 and p = 1/6.
        assertThat(counts.values()).hasSize(6).allMatch(count -> Math.abs(count - 1000) < 116);
    }
}
