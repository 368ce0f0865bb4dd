package interlab.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interlab.platform.Digests;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import interlab.testing.Site;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NothingIsOverwrittenIT {

    @Test
    void aResubmissionIsANewVersionAndABlankDeletesNothing() throws Exception {
        Scenario study = new Scenario().testing();
        List<String> labels = List.copyOf(study.results(1).keySet());
        Map<String, String> first = Map.of(labels.get(0), "41.030", labels.get(1), "1000000000000.4");
        String firstReceipt = Scenario.submit(study.upload(1, first), "").ok().path();

        Screen check = study.upload(1, Map.of(labels.get(0), "41.5", labels.get(1), "", labels.get(2), "<0.5"));
        assertThat(check.text()).contains("1 result added, 1 changed", "was 41.030", "1000000000000.4");
        assertThat(Scenario.submit(check, "").problems()).contains("why results have changed");
        Scenario.submit(check, "Misread").ok();

        Screen receipt = study.supervisor(1).get(firstReceipt);
        assertThat(receipt.text()).contains("41.030").doesNotContain("41.5");
        assertThat(receipt.follow(".csv").bytes())
                .isEqualTo(Scenario.sheet("", first).content());
        assertThat(study.site.sql(
                        "select r.text || ' = ' || coalesce(r.value::text, 'none') from result r join submission s on s.id = submission_id"
                                + " join assignment a on a.id = assignment_id where laboratory_id = '" + study.id(1)
                                + "'"))
                .containsExactlyInAnyOrder(
                        "41.030 = 41.030", "1000000000000.4 = 1000000000000.4", "41.5 = 41.5", "<0.5 = none");
    }

    @Test
    void aCorrectionSitsBesideTheOriginalAndAFiledReportStaysAsItIs() throws Exception {
        Scenario study = new Scenario().filed();
        assertThat(study.cell(study.statistician, 4, "C").text()).contains("138.30 corrected from 148.30");
        assertThat(study.bench(4).text()).contains("148.30").doesNotContain("138.30");

        byte[] filed = study.advisor.get(study.url + "/report.pdf").bytes();
        assertThat(study.coordinator
                        .post(study.url + "/report/filing", "number", "Another", "filedOn", "2025-01-01")
                        .text())
                .contains("is filed");
        assertThat(study.coordinator
                        .post(study.url + "/final-review/withdrawal", "reason", "Oops")
                        .status())
                .isEqualTo(422);
        assertThat(study.coordinator.get(study.url + "/report.pdf").bytes()).isEqualTo(filed);
        assertThat(study.coordinator.get(study.url + "/report").text()).contains(Digests.of(filed));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "result",
                "stored_file",
                "audit_entry",
                "design_version",
                "filed_report",
                "message",
                "statement_draft"
            })
    void theDatabaseItselfRefuses(String table) {
        assertThatThrownBy(() -> Site.shared().sql("delete from " + table))
                .hasMessageContaining("never changed or deleted");
        assertThatThrownBy(() -> Site.shared().sql("update " + table + " set id = id"))
                .hasMessageContaining("never changed or deleted");
    }
}
