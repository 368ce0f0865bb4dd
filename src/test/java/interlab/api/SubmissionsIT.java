package interlab.api;

import static interlab.api.Program.answer;
import static interlab.api.Program.problem;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SubmissionsIT {
    private final Scenario study = new Scenario().testing();

    @Test
    void aRequestRepeatedAtOnceMakesOneSubmissionAndAnotherBodyIsAConflict() throws Exception {
        Program program = Program.named(study.site, study.supervisor(2), "Birch LIMS");
        String path = at(2, "submissions");
        String body = body("", result(program, 2, 0, "\"41,10\""), result(program, 2, 1, "\"<0.5\""));
        List<CompletableFuture<Screen>> racing = IntStream.range(0, 3)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> program.post(path, "one", body + " ".repeat(i)), work -> new Thread(work).start()))
                .toList();
        assertThat(racing.stream().map(request -> answer(201, request.join())).distinct())
                .hasSize(1);
        assertThat(problem(409, program.post(path, "one", body.replace("41,10", "41,11"))))
                .contains("submission 1", "new key");

        assertThat(answer(200, program.get(at(2, "units"))).get("results").findValuesAsText("value"))
                .containsExactly("41,10", "<0.5");
        assertThat(study.site.sql(
                        "select subject from outgoing_mail where subject like 'Results received%' and body like 'For Birch%' and study_id = "
                                + study.number()))
                .hasSize(1);
        assertThat(study.coordinator.get(study.url + "/history").text())
                .containsOnlyOnce("with the API token “Birch LIMS”");
        assertThat(study.statistician.get(study.url + "/history").text()).doesNotContain("Birch");

        String change = result(program, 2, 0, "\"41.2\"");
        assertThat(answer(422, program.post(path, "two", body("", change))).findValuesAsText("pointer"))
                .containsExactly("#/remarks");
        JsonNode receipt = answer(
                201,
                program.post(path, "two", body("\"remarks\": \"Misread\",", change, result(program, 2, 1, "\"\""))));
        assertThat(Stream.of("number", "added", "changed", "missing")
                        .map(field -> receipt.get(field).intValue()))
                .containsExactly(2, 0, 1, 13);
    }

    @Test
    void aTokenSeesWhatItsOwnerSees() {
        Program laboratory = Program.of(study.site, study.supervisor(3));
        Program statistician = Program.of(study.site, study.statistician);
        study.coordinator
                .get(study.url + "/schedule")
                .press("Save", "resultsDue", "2099-01-15", "timeZone", "Asia/Tokyo")
                .ok();
        assertThat(answer(200, laboratory.get(at(3, "units"))).toString())
                .contains("\"resultsDue\":\"2099-01-15T14:59:59Z\"")
                .doesNotContain("Secret", "code");
        assertThat(problem(403, laboratory.get(study.url + "/data"))).contains("Statistician");
        problem(403, laboratory.get(study.url + "/analysis"));
        for (Program other : List.of(laboratory, statistician)) {
            problem(404, other.get(at(4, "units")));
            problem(404, other.post(at(4, "submissions"), "key", body("")));
        }
        problem(404, Program.of(study.site, study.site.administrator).get(study.url + "/data"));
        assertThat(answer(200, statistician.get(study.url + "/data")).get("results"))
                .as("before inspection")
                .isEmpty();
        assertThat(answer(200, statistician.get(study.url + "/analysis"))
                        .at("/warnings/0")
                        .asText())
                .contains("accepted");

        Program coordinator = Program.of(study.site, study.coordinator);
        answer(201, coordinator.post(at(4, "submissions"), "key", body("", result(coordinator, 4, 0, "\"1.50\""))));
        assertThat(study.bench(4).text()).contains("on the laboratory’s behalf");
    }

    @Test
    void badInputNamesItsPlaceAndStoresNothing() {
        Program program = Program.of(study.site, study.supervisor(5));
        String path = at(5, "submissions");
        String good = result(program, 5, 0, "\"41.10\"");
        JsonNode all = answer(
                422,
                program.post(
                        path,
                        "key",
                        body(
                                        "",
                                        good,
                                        good,
                                        good.replace("Glucose", "Sugar"),
                                        good.replaceFirst("[A-E]\\d+", "Z9"),
                                        "null",
                                        result(program, 5, 1, "\"4..1\""),
                                        result(program, 5, 2, "\"1,234\""))
                                .replace("false", "true")
                                .replace("2025-03-04", "March 4")));
        assertThat(all.findValuesAsText("pointer"))
                .contains(
                        "#/results/1",
                        "#/results/2/property",
                        "#/results/3/label",
                        "#/results/4",
                        "#/results/5/value",
                        "#/testedOn",
                        "#/answers");

        Map.of(
                        body("", result(program, 5, 0, "41.10")), "results/0/value as a string",
                        body("", result(program, 5, 0, "\"1,234\"")), "decimalMark",
                        body("", good.replaceFirst("\"replicate\": \\d", "\"replicate\": 1.5")), "a whole number",
                        body("", good.replaceFirst("\"replicate\": \\d", "\"replicate\": 99999999999")), "out of range",
                        body("\"remark\": \"\",", good), "no field “remark”",
                        body("", good).replace("2025", "2199"), "still to come",
                        body(""), "at least one result")
                .forEach((body, words) -> assertThat(problem(422, program.post(path, "key", body)))
                        .contains(words));
        assertThat(problem(400, program.post(path, "key", "{\n\"operator\": }")))
                .contains("line 2");
        assertThat(problem(400, program.post(path, "key", body("\"operator\": \"Twice\",", good))))
                .contains("each field once");
        assertThat(problem(400, program.post(path, "key", ""))).contains("not a JSON object");
        assertThat(problem(400, program.post(path, "", body("", good)))).contains("Idempotency-Key");
        assertThat(problem(
                        415,
                        study.site
                                .stranger()
                                .call("/api/v1" + path, "a=b", "Content-Type", "application/x-www-form-urlencoded")))
                .contains("application/json");
        assertThat(problem(404, program.get(path))).contains("GET /api/v1" + path);
        assertThat(problem(404, program.get("/studies/x/data"))).contains("/api/v1/studies/x/data");
        problem(404, program.get("/nothing"));

        assertThat(study.bench(5).text()).doesNotContain("You began to send results");
        assertThat(answer(201, program.post(path, "key", body("", good)))
                        .get("number")
                        .intValue())
                .isEqualTo(1);
    }

    @Test
    void tooManySubmissionsAreToldToComeLater() throws Exception {
        Program program = Program.of(study.site, study.supervisor(6));
        String key = "(select encode(sha256(('upload ' || id)::bytea), 'hex') from account where email = '"
                + study.supervisor(6).email() + "')";
        study.site.sql(
                "insert into throttle values (" + key
                        + ", now() + interval '1 minute', 400) on conflict (key_hash) do update set attempts = 400, ends_at = excluded.ends_at");
        try {
            assertThat(problem(429, program.post(at(6, "submissions"), "key", body(""))))
                    .contains("15 minutes");
        } finally {
            study.site.sql("delete from throttle where key_hash = " + key);
        }
    }

    private String at(int laboratory, String what) {
        return study.url + "/laboratories/" + study.id(laboratory) + "/" + what;
    }

    private String result(Program program, int laboratory, int position, String value) {
        JsonNode unit =
                answer(200, program.get(at(laboratory, "units"))).get("units").get(position);
        return "{\"label\": %s, \"replicate\": %s, \"property\": \"Glucose\", \"value\": %s}"
                .formatted(unit.get("label"), unit.at("/replicates/0"), value);
    }

    private static String body(String more, String... results) {
        return "{%s \"testedOn\": \"2025-03-04\", \"operator\": \"Olive\", \"complete\": false, \"results\": [%s]}"
                .formatted(more, String.join(",", results));
    }
}
