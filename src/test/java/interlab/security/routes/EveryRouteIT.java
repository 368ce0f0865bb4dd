package interlab.security.routes;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.security.routes.Stage.Kind;
import interlab.study.Phase;
import interlab.testing.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Every route, as every sort of person, in every phase, against the table in routes.txt. */
class EveryRouteIT {
    private final List<Rule> table;
    private final Stages stages = new Stages();
    private Walk walk;

    EveryRouteIT() throws IOException {
        table = RouteTable.read();
    }

    @Test
    void eachRouteLetsInThoseWhomTheTableNamesAndNobodyElse() throws Exception {
        assertThat(table.stream().map(Rule::key))
                .as("The lines of routes.txt")
                .doesNotHaveDuplicates()
                .containsExactlyInAnyOrderElementsOf(Routes.declared());

        long start = System.nanoTime();
        Scenario study = stages.furnish(new Scenario()).recruited();
        try (Cast cast = new Cast(study)) {
            walk = new Walk(cast);
            walk.through(stages.portal(), rules(rule -> rule.belongsTo(Kind.PORTAL)));
            walkPilot(study);
            walkStudy(study);
            walkCanceledStudy();
            Scenario petroleum = Fixtures.petroleum();
            walkPractice(petroleum, Phase.ANALYSIS, "outlier-tests");
            walkPractice(new Scenario("d2777").staffed(), Phase.PLANNING, "short-forms");
            walkComparisons(study, petroleum);
        }
        String figures = "%d routes, %d roles, %d stages: %d requests allowed and %d refused, %d unsent, in %d s%n"
                .formatted(
                        table.size(),
                        Who.values().length,
                        walk.stages.size(),
                        walk.allowed.get(),
                        walk.refused.get(),
                        walk.unsent.get(),
                        (System.nanoTime() - start) / 1_000_000_000);
        System.out.print(figures);
        Files.writeString(Path.of("target", "every-route.txt"), figures);

        assertThat(walk.stages.stream().map(Stage::phase)).contains(Phase.values());
        assertThat(rules(rule -> !rule.unsent() && !rule.who().isEmpty() && !walk.entered.contains(rule)))
                .as("Routes that never had their objects, so that their refusals prove nothing")
                .isEmpty();
    }

    private void walkPilot(Scenario study) throws Exception {
        String pilot = Fixtures.pilot(study);
        walk(Kind.PILOT, pilot, Phase.TESTING);
        study.coordinator
                .post(pilot + "/pilot/end", "conclusion", "The method works")
                .ok();
        walk(Kind.PILOT, pilot, Phase.CONCLUDED);
    }

    private void walkStudy(Scenario study) throws Exception {
        walk(Kind.STUDY, study.url, Phase.PLANNING);
        walk(Kind.STUDY, study.inDesignReview().url, Phase.DESIGN_REVIEW);
        study.accept(1).upload(1, study.results(1)).ok();
        walk(Kind.STUDY, study.url, Phase.TESTING);
        // The statistician can withdraw a decision only until it is adopted.
        String proposed = study.decided()
                .cell(study.statistician, 1, "A")
                .press("Preview the effect", "kind", "RETAIN", "reason", "Looks right")
                .press("Propose the decision")
                .ok()
                .path();
        walk(Kind.STUDY, study.url, Phase.ANALYSIS);
        study.statistician
                .post(proposed + "/withdrawal", "withdrawal", "Not needed")
                .ok();
        walk(Kind.STUDY, study.inFinalReview().url, Phase.FINAL_REVIEW);
        walk(Kind.STUDY, study.approved().url, Phase.APPROVED);
        walk(Kind.STUDY, study.filed().url, Phase.FILED);
    }

    private void walkCanceledStudy() throws Exception {
        Scenario study = stages.furnish(new Scenario());
        study.accept(1).upload(1, study.results(1)).ok();
        study.coordinator
                .post(study.url + "/cancellation", "reason", "No funds")
                .ok();
        walk(Kind.STUDY, study.url, Phase.CANCELED);
    }

    /** The few routes that have nothing to show under E691. */
    private void walkPractice(Scenario study, Phase phase, String feature) throws Exception {
        stages.note(study.url, feature, "");
        walk.through(
                stages.of(Kind.STUDY, study.url, phase),
                rules(rule -> rule.needs().contains(feature)));
    }

    private void walkComparisons(Scenario x, Scenario y) throws Exception {
        String url = comparison(x, y);
        walk(Kind.COMPARISON, url, Phase.ANALYSIS);
        x.statistician
                .get(url + "/comparison/review")
                .press("Send for final review")
                .ok();
        walk(Kind.COMPARISON, url, Phase.FINAL_REVIEW);
        x.advisor
                .get(url + "/comparison/review")
                .press("Approve the comparison")
                .ok();
        walk(Kind.COMPARISON, url, Phase.APPROVED);
        x.coordinator
                .get(url + "/comparison/report")
                .press("File the report", "number", "RR:" + url)
                .ok();
        walk(Kind.COMPARISON, url, Phase.FILED);

        String canceled = comparison(x, y);
        x.coordinator.post(canceled + "/cancellation", "reason", "No funds").ok();
        walk(Kind.COMPARISON, canceled, Phase.CANCELED);
    }

    private String comparison(Scenario x, Scenario y) throws Exception {
        String url = Fixtures.comparison(x);
        stages.invite(x.coordinator, url);
        stages.note(url, "study-x", x.number() + "-1");
        stages.note(url, "study-y", y.number() + "-1");
        return url;
    }

    /** A study's routes must not work on a comparison, nor the reverse. That is tried once, in the phase they share. */
    private void walk(Kind kind, String url, Phase phase) throws Exception {
        walk.through(
                stages.of(kind, url, phase),
                rules(rule -> rule.belongsTo(kind) || (phase == Phase.ANALYSIS && !rule.belongsTo(Kind.PORTAL))));
    }

    private List<Rule> rules(Predicate<Rule> which) {
        return table.stream().filter(which).toList();
    }
}
