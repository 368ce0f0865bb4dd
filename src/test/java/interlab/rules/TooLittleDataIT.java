package interlab.rules;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Crawl;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TooLittleDataIT {

    @Test
    void oneResultGivesReasonsOnEveryPageAndNoStatement() {
        Scenario study = new Scenario().testing();
        assertThat(study.coordinator.post(study.url + "/testing/close").text()).contains("nothing to analyze");
        assertThat(study.statistician.get(study.url + "/report.pdf").text()).contains("no statement until");
        List<String> labels = List.copyOf(study.results(1).keySet());
        Scenario.submit(study.upload(1, Map.of(labels.get(0), "5", labels.get(14), "ND")), "")
                .ok();
        study.inspection(1).press("Accept the results").press("Close testing").ok();

        assertThat(Crawl.of(study.statistician.client(), study.url).everything())
                .doesNotContain("NaN", "Infinity");
        Screen analysis = study.statistician.get(study.url + "/analysis");
        assertThat(analysis.text()).contains("only 1 laboratory has usable results");
        assertThat(analysis.html().select("figure tbody tr").first().text()).matches("[A-E] 5\\.0+ — — — — —");
        study.statistician
                .get(study.url + "/statement")
                .press("Save the statement")
                .ok();
        assertThat(study.statistician.post(study.url + "/final-review/request").text())
                .contains("needs at least 6");
    }
}
