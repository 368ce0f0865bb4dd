package interlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.forms.Upload;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The rules around D6300's steps, on imported studies. */
class OutlierStepsIT {
    private final Scenario study = new Scenario("d6300").staffed();

    private void load(String file) {
        study.coordinator
                .get(study.url)
                .follow("Import its results")
                .press("Upload and check", "file", new Upload("old.csv", file.getBytes(StandardCharsets.UTF_8)))
                .press(
                        "Import the study",
                        "designation",
                        "X1",
                        "methodTitle",
                        "Old",
                        "version",
                        "1990",
                        "committee",
                        "X",
                        "source",
                        "Files",
                        "testedOn",
                        "1994-05-01",
                        "contact",
                        "1 Main Street",
                        "property1",
                        "Number")
                .ok();
    }

    private Screen steps() {
        return study.coordinator.get(study.url + "/analysis");
    }

    private Screen transform(Object... fields) {
        return study.statistician.get(study.url + "/analysis/consistency").press("Use this transformation", fields);
    }

    private String obstacles() {
        return study.statistician.get(study.url + "/final-review").text();
    }

    @Test
    void rejectionsAreAcceptedAtOnceAndLoseTheirSupportWithTheTransformation() throws IOException {
        load(Files.readString(Path.of("src/main/resources/examples/bromine.csv")));
        assertThat(transform("common", "power", "commonB", "two", "why", "x").problems())
                .contains("“two” is not a number");
        assertThat(transform("common", "log", "commonOffset", "2").problems()).contains("Say why");
        transform("common", "log", "commonOffset", "2", "why", "To try").ok();

        Screen before = steps();
        assertThat(before.text()).contains("Effect of accepting all", "unconfirmed");
        assertThat(before.press("Adopt them all for the task group").ok().text())
                .contains("0.09320·(x + 2)")
                .doesNotContain("Rejection proposed");
        assertThat(before.press("Adopt them all for the task group").problems()).contains("The tests have changed");

        transform("common", "auto").ok();
        assertThat(obstacles()).contains("which no test now supports");
        String cell = steps().link("material B");
        assertThat(study.coordinator
                        .post(
                                cell + "/preview",
                                "kind",
                                "EXCLUDE",
                                "extent",
                                "cell",
                                "ground",
                                "cell-test",
                                "reason",
                                "x")
                        .text())
                .contains("No outlier test proposes");

        transform("common", "power", "commonB", "2/3", "repeatability", "log", "why", "The slopes differ")
                .ok();
        assertThat(study.advisor.get(study.url + "/report.pdf").text())
                .contains("separate transformations. That procedure is unconfirmed", "The slopes differ");
    }

    @Test
    void aTestThatRejectsOverTenPercentNeedsSomethingRetained() {
        load(IntStream.range(0, 36)
                .mapToObj(cell -> {
                    int level = 100 * (1 + cell % 6) + (cell / 6 + cell * cell) % 7;
                    return "%d,%d,%d,%s\n"
                            .formatted(
                                    cell / 6,
                                    cell % 6,
                                    level,
                                    level + (cell % 7 == 0 && cell < 28 ? Math.pow(0.5, cell / 7.0) : 0));
                })
                .collect(Collectors.joining("", "lab,material,rep 1,rep 2\n", "")));
        transform("common", "none", "why", "Constant").ok();
        Screen first = steps();
        assertThat(first.text()).contains("4 of 36 pairs").doesNotContain("at once");
        assertThat(study.coordinator
                        .post(study.url + "/steps/1/all", "steps", first.value("steps"))
                        .text())
                .contains("one by one");

        for (int i = 0; i < 4; i++) {
            steps().press("Preview the effect", "verdict", "accept")
                    .press("Adopt for the task group")
                    .ok();
        }
        assertThat(obstacles()).contains("Retain some of what a test rejected");

        study.coordinator
                .get(study.url + "/decisions/4")
                .press("Withdraw it", "withdrawal", "Too many")
                .ok();
        steps().press("Preview the effect", "verdict", "overrule", "reason", "Only ties")
                .press("Adopt for the task group")
                .ok();
        assertThat(obstacles()).doesNotContain("Retain some", "no test now");

        // The overruling was about the pair as it stood.
        study.coordinator
                .get(study.url + "/decisions/5")
                .follow("See the results")
                .press("Preview the effect", "kind", "CORRECT", "replicate", "1", "value", "409", "reason", "Mistyped")
                .press("Propose the decision")
                .press("Adopt the decision", "confirmation", "By phone")
                .ok();
        assertThat(study.coordinator.get(study.url + "/decisions/5").text()).contains("Lapsed");
    }
}
