package interlab.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Scenario;
import interlab.testing.Screen;
import org.junit.jupiter.api.Test;

/** What the planning pages pass on from each practice. */
class AdviceIT {
    private static String page(Scenario study, String page) {
        return study.coordinator.get(study.url + page).ok().text();
    }

    @Test
    void planningPassesOnWhatE691Advises() {
        Scenario study = new Scenario();
        assertThat(page(study, "/method")).contains("ruggedness test");
        assertThat(page(study, "/properties")).contains("one or two more");
        assertThat(page(study, "/design"))
                .contains("practice it on material of your own", "raw observations", "has no statistician")
                .doesNotContain("fresh portion", "two results on a material");
        assertThat(page(study.staffed(), "/design")).doesNotContain("has no statistician");
    }

    @Test
    void c802HasAProtocolOfItsOwn() {
        assertThat(page(new Scenario("c802"), "/design"))
                .contains("within a few days", "fresh portion", "Do not round", "invite each a second time")
                .doesNotContain("one after the other");
    }

    @Test
    void theUsualDefinitionOfATestResultFollowsTheDeterminations() {
        Scenario study = new Scenario("c802");
        study.coordinator
                .get(study.url + "/replicates")
                .press("Save", "determinations", "3")
                .ok();

        assertThat(study.coordinator.get(study.url + "/method").value("testResult"))
                .isEqualTo("the average of 3 determinations");
        assertThat(page(study, "/design")).doesNotContain("a single determination");
    }

    @Test
    void aMatrixTakesTheSamplesThatItLacks() {
        Scenario study = new Scenario("d2777");
        Screen samples = study.coordinator.get(study.url + "/materials");
        assertThat(samples.press("Add the matrix", "matrix", "Brine").problems())
                .contains("two concentrations");
        samples.press("Add the matrix", "matrix", "Brine", "pairs", "1.1; 1.3").ok();
        assertThat(samples.press("Add the matrix", "matrix", "Brine", "pairs", "1.1; 1.3")
                        .problems())
                .contains("already");

        assertThat(samples.press("Add the matrix", "matrix", "brine", "pairs", "4.4; 5.3", "control", "3.3")
                        .ok()
                        .html()
                        .select("tbody tr")
                        .eachText())
                .containsExactly(
                        "A Brine Pair 1 1.1 Change",
                        "B Brine Pair 1 1.3 Change",
                        "C Brine Background Change",
                        "D Brine Pair 2 4.4 Change",
                        "E Brine Pair 2 5.3 Change",
                        "F Brine Quality control 3.3 Change");
    }

    @Test
    void onlyOpenDuplicatesAreSpokenOf() {
        Scenario study = new Scenario("d6300");
        assertThat(page(study, "/design")).doesNotContain("two results on a material");
        study.coordinator
                .get(study.url + "/replicates")
                .press("Save", "units", "own")
                .ok();
        assertThat(page(study, "/design")).contains("two results on a material as close together");
    }
}
