package interlab.rules;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Crawl;
import interlab.testing.Scenario;
import interlab.testing.Site.Member;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LaboratoriesStayBlindIT {
    private final Scenario study = new Scenario();

    @Test
    void aSupervisorReachesNothingOfOthersNorAnyLevel() {
        study.inAnalysis()
                .coordinator
                .get(study.url + "/reference-values")
                .press("Save", "value2", "40.4321", "source", "Secret certificate")
                .ok();
        Member supervisor = study.supervisor(1);
        String seen = Crawl.of(supervisor.client(), study.url).everything() + study.site.mail.to(supervisor.email());
        assertThat(seen)
                .contains("41.03")
                .doesNotContain(
                        "Secret",
                        "40.4321",
                        "148.30",
                        Scenario.name(4),
                        study.supervisor(4).email())
                .doesNotContainPattern("[Cc]ode \\d");

        for (String page : List.of(
                "/analysis",
                "/design",
                "/statement",
                "/report.pdf",
                "/history",
                "/cells/1/" + study.code(4) + "/C",
                "/reference-values")) {
            assertThat(supervisor.get(study.url + page).status()).as(page).isEqualTo(403);
        }
        String theirs = study.bench(4).link("Submission 1");
        for (String page : List.of(
                study.benchUrl(4),
                study.benchUrl(4) + "/data-sheet.csv",
                theirs,
                theirs.replace(study.id(4), study.id(1)),
                theirs.replace(study.id(4), study.id(1)).replace("submissions", "files"))) {
            assertThat(supervisor.get(page).status()).as(page).isEqualTo(404);
        }
    }

    @Test
    void aWildResultDrawsNoCommentAndAnotherLaboratorysLabelIsJustUnknown() {
        study.accept(2).accept(3);
        Map<String, String> results = study.results(1);
        String label = results.keySet().iterator().next();
        String sound = study.upload(1, results).text().replace(results.get(label), "#");
        results.put(label, "9999.99");
        assertThat(study.upload(1, results).text().replace("9999.99", "#")).isEqualTo(sound);

        String theirs = study.results(2).keySet().iterator().next();
        assertThat(study.upload(1, Map.of(theirs, "1")).text().replace(theirs, "A999"))
                .isEqualTo(study.upload(1, Map.of("A999", "1")).text());
    }

    @Test
    void aTaskGroupMemberAtALaboratorySeesResultsOnlyOnceTheDataAreClosed() {
        Member both = study.supervisor(5);
        study.recruited()
                .coordinator
                .get(study.url + "/team")
                .press("Add to the team", "name", both.name(), "email", both.email(), "role", "TASK_GROUP")
                .ok();
        assertThat(study.coordinator
                        .get(study.url + "/team")
                        .press("Add to the team", "name", both.name(), "email", both.email(), "role", "STATISTICIAN")
                        .problems())
                .contains("someone else has to supervise");
        study.inAnalysis();
        assertThat(both.get(study.url + "/analysis").status()).isEqualTo(403);

        study.coordinator
                .get(study.url + "/final-review")
                .press("Close the data")
                .ok();
        assertThat(both.get(study.url + "/analysis").status()).isEqualTo(200);
        assertThat(study.coordinator
                        .post(study.url + "/progress/" + study.id(5) + "/reopening")
                        .text())
                .contains("closed for good");
        assertThat(study.cell(study.statistician, 5, "C")
                        .press("Preview the effect", "kind", "CORRECT", "replicate", "1", "value", "1", "reason", "r")
                        .problems())
                .contains("closed for good");
    }
}
