package interlab.api;

import static interlab.api.Program.answer;
import static interlab.api.Program.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import interlab.testing.Glucose;
import interlab.testing.Scenario;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of docs/api.md as they are printed, for the first laboratory of E691's glucose study. */
class ExamplesIT {
    private final Scenario study = new Scenario().testing();
    private final String manual = Files.readString(Path.of("docs/api.md"));

    @TempDir
    Path folder;

    ExamplesIT() throws IOException {}

    @Test
    void theExamplesLeadFromTheUnitsToThePublishedTable() throws Exception {
        List<String> shell = examples("sh");
        List<String> python = examples("python");
        assertThat(Pattern.compile("(?m)^```(\\w+)").matcher(manual).results().map(fence -> fence.group(1)))
                .as("an example that is added has to be run here")
                .containsExactly("sh", "sh", "json", "sh", "python", "python", "r");
        Program laboratory = Program.of(study.site, study.supervisor(1));

        JsonNode newest = json(run(laboratory, "sh", shell.get(0))).at("/studies/0");
        assertThat(newest.get("id").asText()).isEqualTo(study.number());
        assertThat(newest.get("phase").asText()).isEqualTo("testing");
        assertThat(newest.get("laboratories").findValuesAsText("id")).containsExactly(study.id(1));

        JsonNode units = json(run(laboratory, "sh", shell.get(1))).get("units");
        assertThat(units.findValuesAsText("label"))
                .containsExactlyElementsOf(study.results(1).keySet());
        StringBuilder results = new StringBuilder("label,replicate,property,value\n");
        for (JsonNode unit : units) {
            String label = unit.get("label").asText();
            int replicate = unit.at("/replicates/0").intValue();
            results.append(
                    label + "," + replicate + ",Glucose," + Glucose.result(1, label.substring(0, 1), replicate) + "\n");
            if (label.startsWith("A") && replicate == 1) {
                // Labels are drawn at random.
                Files.writeString(
                        folder.resolve("submission.json"),
                        examples("json").get(0).replace("A7", label));
            }
        }
        Files.writeString(folder.resolve("results.csv"), results);

        String receipt = run(laboratory, "sh", shell.get(2));
        assertThat(json(receipt).path("missing").intValue()).as(receipt).isEqualTo(14);
        assertThat(run(laboratory, "python3", python.get(0))).isEqualTo("Submission 2: 14 added, 0 missing\n");
        assertThat(run(laboratory, "sh", shell.get(2))).isEqualTo(receipt);

        study.inspection(1).press("Accept the results").ok();
        IntStream.rangeClosed(2, 8).forEach(study::accept);
        study.coordinator.get(study.url + "/progress").press("Close testing").ok();
        assertThat(run(laboratory, "sh", shell.get(2)))
                .as("after testing has closed")
                .isEqualTo(receipt);
        assertThat(Program.problem(
                        422,
                        laboratory.post(study.url + "/laboratories/" + study.id(1) + "/submissions", "late", "{}")))
                .contains("Testing is closed");
        study.cell(study.coordinator, 4, "C")
                .press(
                        "Preview the effect",
                        "kind",
                        "CORRECT",
                        "replicate",
                        "2",
                        "value",
                        "138.30",
                        "reason",
                        "Typing error")
                .press("Propose the decision")
                .press("Adopt the decision", "confirmation", "By phone")
                .ok();

        Program statistician = Program.of(study.site, study.statistician);
        Glucose.assertTable11In(run(statistician, "python3", python.get(1)));
        assertThat(Files.readAllLines(folder.resolve("data.csv")))
                .hasSize(1 + 8 * 5 * 3)
                .contains(
                        study.code(1) + ",A,1,Glucose,mg/dL,41.03,41.03,False,False",
                        study.code(4) + ",C,2,Glucose,mg/dL,148.30,138.3,True,False");
        for (String path : List.of("/studies", study.url + "/data", study.url + "/analysis")) {
            assertThat(answer(200, statistician.get(path)).toString())
                    .doesNotContain("wood Laboratories", study.id(1), "Olive");
        }

        JsonNode document = json(
                study.site.stranger().get("/api/v1/openapi?format=json").ok().source());
        assertThat(document.get("paths").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(Pattern.compile("\\| `(?:GET|POST) (\\S+)`")
                        .matcher(manual)
                        .results()
                        .map(request -> "/api/v1" + request.group(1))
                        .toList());
        assertThat(document.findValuesAsText("$ref"))
                .contains("#/components/schemas/ProblemDetails")
                .allSatisfy(reference -> assertThat(
                                document.at(reference.substring(1)).size())
                        .as(reference)
                        .isGreaterThan(1));
    }

    private List<String> examples(String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(manual)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private String run(Program as, String interpreter, String example) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(interpreter, "-c", example)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "PORTAL",
                        study.site.portal.url(),
                        "TOKEN",
                        as.token(),
                        "STUDY",
                        study.number(),
                        "LABORATORY",
                        study.id(1),
                        "no_proxy",
                        "127.0.0.1"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
