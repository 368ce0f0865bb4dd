package interlab.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.testing.Scenario;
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
