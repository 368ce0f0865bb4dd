package interlab.causes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Takes minutes, so it runs only when it is named: see docs/likely-causes.md. */
class RatesBenchmark {
    @Test
    void theManualGivesTheMeasuredRates() throws IOException {
        assertThat(Files.readAllLines(Path.of("docs/likely-causes.md")))
                .containsSequence(new Rates(400).found())
                .containsSequence(new Rates(2000).accused());
    }
}
