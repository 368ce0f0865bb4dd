package interlab.rules;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Scenario;
import interlab.testing.Screen;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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
        assertThat(atOnce(click -> Scenario.submit(check, "")))
                .allSatisfy(click -> assertThat(click.ok().text()).contains("Receipt for submission 1"));
        assertThat(study.bench(1).text()).doesNotContain("Submission 2");
    }

    @Test
    void racingApprovalsDrawsAndFilingsActOnce() throws Exception {
        assertActsOnce(study.inDesignReview().advisor.get(study.url + "/design"), "Approve the design");
        assertActsOnce(study.coordinator.get(study.url + "/samples"), "Draw the units");

        Scenario late = new Scenario().inFinalReview();
        assertActsOnce(late.advisor.get(late.url + "/final-review"), "Approve the statement");
        assertActsOnce(
                late.coordinator.get(late.url + "/report"), "File the report", "number", "RR:X-" + late.number());
        assertThat(study.site.sql("select revision from filed_report where study_id = " + late.number()))
                .hasSize(1);
    }

    private void assertActsOnce(Screen page, String button, Object... fields) throws Exception {
        String last = study.site.sql("select max(id) from audit_entry").get(0);

        assertThat(atOnce(click -> page.press(button, fields))).allMatch(click -> click.status() < 500);

        assertThat(study.site.sql("select what from audit_entry where id > " + last + " and study_id = "
                        + page.path().split("/", -1)[2]))
                .as(button)
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    private static List<Screen> atOnce(IntFunction<Screen> click) {
        List<CompletableFuture<Screen>> clicks = IntStream.range(0, 4)
                .mapToObj(each ->
                        CompletableFuture.supplyAsync(() -> click.apply(each), task -> new Thread(task).start()))
                .toList();
        return clicks.stream().map(CompletableFuture::join).toList();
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
