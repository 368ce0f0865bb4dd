package interlab.rules;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Scenario;
import interlab.testing.Screen;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwoAtOnceIT {
    private final Scenario study = new Scenario();

    @ParameterizedTest
    @CsvSource({
        "/protocol/text, handling",
        "/method, scope",
        "/schedule, title",
        "/materials/2, preparation",
        "/properties/1, name",
        "/reference-values, source"
    })
    void theSecondToSaveIsToldAndKeepsTheirInput(String page, String field) {
        Screen first = study.designed().coordinator.get(study.url + page);
        Screen second = study.coordinator.get(study.url + page);
        first.press("Save", field, "The first version").ok();

        Screen refused = second.press("Save", field, "The second version");
        assertThat(refused.problems()).contains("Someone changed this");
        assertThat(refused.value(field)).isEqualTo("The second version");
        assertThat(study.coordinator.get(study.url + page).value(field)).isEqualTo("The first version");
        refused.press("Save").ok();
        assertThat(study.coordinator.get(study.url + page).value(field)).isEqualTo("The second version");
    }

    @Test
    void manyClicksAtOnceMakeOneSubmission() {
        Screen check = study.testing().upload(1, study.results(1));
        List<CompletableFuture<Screen>> clicks = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> Scenario.submit(check, ""), click -> new Thread(click).start()))
                .limit(4)
                .toList();
        assertThat(clicks)
                .allSatisfy(click -> assertThat(click.join().ok().text()).contains("Receipt for submission 1"));
        assertThat(study.bench(1).text()).doesNotContain("Submission 2");
    }

    @Test
    void nobodySubmitsOrAcceptsWhatTheyWereNotShown() {
        String label = study.report(1).results(1).keySet().iterator().next();
        Screen inspection = study.inspection(1);
        Screen stale = study.upload(1, study.results(1));
        Scenario.submit(study.upload(1, Map.of(label, "1.11")), "Changed").ok();

        assertThat(inspection.press("Accept the results").problems()).contains("Someone changed this");
        Screen refused = Scenario.submit(stale, "My remarks");
        assertThat(refused.problems()).contains("changed while this page was open");
        assertThat(refused.value("remarks")).isEqualTo("My remarks");
    }
}
