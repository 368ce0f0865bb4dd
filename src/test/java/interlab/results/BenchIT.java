package interlab.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import interlab.forms.Upload;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BenchIT {
    private final Scenario study = new Scenario().testing();

    @Test
    void aBadSheetListsEveryProblemAndStoresNoResult() {
        List<String> labels = List.copyOf(study.results(1).keySet());
        String sheet = "Label,Result\n" + labels.get(0) + ",41.03\n" + labels.get(1) + ",4O.5\nZ1,3\n";
        Screen problems =
                study.bench(1).press("Upload and check", "file", new Upload("bad.csv", sheet.getBytes(UTF_8)));
        assertThat(problems.html().select(".rows li").eachText())
                .satisfiesExactly(
                        first -> assertThat(first).contains("Row 3, column B", "4O.5"),
                        second -> assertThat(second).contains("Row 4, column A", "Z1"));
        assertThat(study.supervisor(1)
                        .post(problems.path(), "testedOn", "2025-01-01", "operator", "O", "complete", "no")
                        .text())
                .contains("gives no results");
        assertThat(study.bench(1).text()).doesNotContain("41.03", "Submission 1");
    }

    @Test
    void thePageAsksWhatACommaMeans() {
        String label = study.results(1).keySet().iterator().next();
        Screen question = study.upload(1, Map.of(label, "\"1,234\""));
        assertThat(question.press("Read the sheet again", "decimalMark", "COMMA")
                        .text())
                .contains(label + " 1 1.234");
    }

    @Test
    void theGridKeepsWhatWasTypedAndReadsItLikeASheet() {
        Screen grid = study.bench(1).follow("Type the results");
        List<String> fields = grid.html().select(".grid input").eachAttr("name");
        assertThat(grid.press("Continue").problems()).contains("at least one result");
        Screen refused = grid.press("Continue", fields.get(0), "41,03 mg/dL", fields.get(1), "4l.5");
        assertThat(refused.problems()).contains("4l.5");
        assertThat(refused.value(fields.get(0))).isEqualTo("41,03 mg/dL");

        Screen check = refused.press("Continue", fields.get(1), "41,5").ok();
        assertThat(check.text()).contains("41.03", "41.5", "13 of 15 results are still missing");
        assertThat(check.follow("Change what you typed").value(fields.get(1))).isEqualTo("41,5");
        check.press("Submit the results", "testedOn", "2025-01-01", "operator", "O", "complete", "no")
                .ok();
        assertThat(study.supervisor(1).get("/").text()).containsPattern("Send your results " + study.title);
    }

    @Test
    void aQueryIsAnsweredByResubmitting() {
        study.report(1)
                .inspection(1)
                .press("Send the query", "query", "Please check the first result")
                .ok();
        assertThat(study.bench(1).text()).contains("The coordinator has a query");
        Scenario.submit(
                        study.upload(
                                1, Map.of(study.results(1).keySet().iterator().next(), "7.77")),
                        "Copied wrongly")
                .ok();
        assertThat(study.bench(1).text()).doesNotContain("The coordinator has a query");
        assertThat(study.inspection(1).text()).contains("7.77 (was ", "Accept submission 2");
    }

    @Test
    void aReplacedUnitAndALatecomerAreServedFromTheSpares() {
        Set<String> dealt = IntStream.rangeClosed(1, 8)
                .boxed()
                .flatMap(i -> study.results(i).keySet().stream())
                .collect(Collectors.toSet());
        assertThat(dealt).hasSize(120);
        String broken = study.results(1).keySet().iterator().next();
        study.coordinator
                .get(study.url + "/samples")
                .press("Replace the unit", "unit", broken, "reason", "Cracked")
                .ok();
        assertThat(study.results(1).keySet())
                .hasSize(15)
                .doesNotContain(broken)
                .filteredOn(label -> !dealt.contains(label))
                .hasSize(1);

        study.coordinator
                .get(study.url + "/laboratories")
                .press("Send the invitation", "laboratory", "Late Labs", "name", "Lou", "email", "lou@example.org")
                .follow("Late Labs")
                .press(
                        "Record the response",
                        "name",
                        "Lou",
                        "phone",
                        "1",
                        "address",
                        "a",
                        "equipment",
                        "e",
                        "experience",
                        "x",
                        "affirmed",
                        "yes")
                .ok();
        Screen list = study.coordinator
                .get(study.url + "/samples")
                .press("Draw their units")
                .follow("Packing list of Late Labs");
        assertThat(Pattern.compile("\\b[A-E]\\d+\\b")
                        .matcher(list.text())
                        .results()
                        .map(MatchResult::group)
                        .toList())
                .hasSize(15)
                .doesNotContainAnyElementsOf(dealt);
    }

    @Test
    void theCoordinatorSubmitsForALaboratoryAndItIsMarked() {
        Screen check = study.inspection(1)
                .follow("Submit them for the laboratory")
                .press("Upload and check", "file", Scenario.sheet("mailed.csv", study.results(1)));
        Scenario.submit(check, "").ok();
        assertThat(study.bench(1).text()).contains("Cora Coordinator, on the laboratory’s behalf");
    }

    @Test
    void typedTextStaysText() {
        String text = "<script>alert(1)</script> {actor.name} \"quoted\"";
        study.coordinator
                .get(study.url + "/progress")
                .press("Send the notice", "notice", text)
                .ok();
        assertThat(study.bench(1).text()).contains(text);
        assertThat(study.bench(1).source()).doesNotContain("<script>alert");
    }
}
