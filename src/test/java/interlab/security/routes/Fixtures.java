package interlab.security.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import interlab.forms.Upload;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** What {@link Scenario} does not make: a pilot, a study under D6300 and a comparison. */
final class Fixtures {
    private Fixtures() {}

    /** With accepted results and an unsent sheet of the first laboratory. */
    static String pilot(Scenario study) {
        String url = study.coordinator
                .get(study.url + "/pilot")
                .press(
                        "Start the pilot",
                        "material2",
                        "yes",
                        "laboratory" + study.id(1),
                        "yes",
                        "laboratory" + study.id(2),
                        "yes")
                .ok()
                .path();
        study.coordinator
                .get(url + "/samples")
                .press("Draw the units")
                .press("Mark as shipped")
                .ok();
        Screen bench = study.supervisor(1).get(url);
        Map<String, String> results = new LinkedHashMap<>();
        bench.html()
                .select("figure tbody tr")
                .forEach(row -> results.put(row.child(0).text(), "41." + results.size()));
        Upload sheet = Scenario.sheet("pilot.csv", results);
        Scenario.submit(bench.press("Upload and check", "file", sheet), "").ok();
        study.coordinator
                .get(bench.path().replace("/bench/", "/progress/"))
                .press("Accept the results")
                .ok();
        bench.press("Upload and check", "file", sheet).ok();
        return url;
    }

    /** Imported, which is the short way to Analysis. */
    static Scenario petroleum() {
        StringBuilder file = new StringBuilder("laboratory,material,rep 1,rep 2\n");
        for (int material = 1; material <= 6; material++) {
            for (int laboratory = 1; laboratory <= 6; laboratory++) {
                int cell = 100 * material + laboratory + (laboratory * material) % 3;
                file.append("Lab %d,Fuel %d,%d,%d\n".formatted(laboratory, material, cell, cell + 1));
            }
        }
        Scenario study = new Scenario("d6300");
        study.coordinator
                .get(study.url + "/import")
                .press(
                        "Upload and check",
                        "file",
                        new Upload("study.csv", file.toString().getBytes(UTF_8)))
                .press(
                        "Import the study",
                        "designation",
                        "Y2",
                        "methodTitle",
                        "Sulfur in Fuel",
                        "version",
                        "2025",
                        "committee",
                        "X",
                        "source",
                        "Synthetic",
                        "testedOn",
                        "2025-05-01",
                        "contact",
                        "1 Main Street",
                        "property1",
                        "Sulfur",
                        "unit1",
                        "mg/kg")
                .ok();
        return study.staffed();
    }

    /** With the study's team, and a result. */
    static String comparison(Scenario study) throws IOException {
        String url = study.coordinator
                .get("/new-comparison")
                .press(
                        "Create the comparison",
                        "title",
                        "Two methods",
                        "methodX",
                        "X1",
                        "methodY",
                        "Y2",
                        "property",
                        "Sulfur",
                        "unit",
                        "mg/kg",
                        "committee",
                        "X",
                        "practicalBias",
                        "0.5")
                .ok()
                .path();
        Screen team = study.coordinator.get(url + "/team");
        team.press(
                        "Appoint",
                        "advisor",
                        team.html()
                                .selectFirst("option:contains(" + study.advisor.name() + ")")
                                .val())
                .ok();
        Map.of("STATISTICIAN", study.statistician, "TASK_GROUP", study.taskGroup)
                .forEach((role, member) -> team.press(
                                "Add to the team", "name", member.name(), "email", member.email(), "role", role)
                        .ok());
        study.statistician
                .get(url + "/comparison/data")
                .press(
                        "Read the table",
                        "file",
                        new Upload("means.csv", Files.readAllBytes(Path.of("src/test/resources/d6708/class1a.csv"))))
                .press(
                        "Save and see the result",
                        "coefficientX",
                        "0.2772",
                        "exponentX",
                        "1/2",
                        "dfX",
                        "40",
                        "coefficientY",
                        "0.11088",
                        "exponentY",
                        "1",
                        "dfY",
                        "35",
                        "source",
                        "Synthetic")
                .ok();
        return url;
    }
}
