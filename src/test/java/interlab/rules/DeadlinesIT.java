package interlab.rules;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Scenario;
import org.junit.jupiter.api.Test;

class DeadlinesIT {

    @Test
    void aDeadlineIsAnInstantInItsZoneAndLateIsOnlyAMark() throws Exception {
        Scenario study = new Scenario().testing();
        study.coordinator
                .get(study.url + "/schedule")
                .press("Save", "resultsDue", "2020-07-01", "timeZone", "America/New_York")
                .ok();
        assertThat(study.site.sql("select results_due at time zone 'UTC' from study where id = " + study.number()))
                .containsExactly("2020-07-02 03:59:59");
        assertThat(study.bench(1).text()).contains("Jul 1, 2020, 23:59 EDT");

        study.accept(1);
        assertThat(study.coordinator
                        .get(study.url + "/progress")
                        .html()
                        .selectFirst("tbody tr")
                        .text())
                .contains("Accepted", "Late");
        assertThat(study.cell(study.statistician, 1, "A").text())
                .contains("41.03")
                .doesNotContain("excluded", "Late");
    }
}
