package interlab.comparison;

import interlab.forms.Upload;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import interlab.testing.Site;
import interlab.testing.Site.Member;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** A new comparison on the shared portal, with its team. */
final class Pairing {
    /** How far each material's Y lies from X + 2. They sum to zero. */
    private static final double[] DEPARTURES = {0.05, -0.2, 0.3, -0.1, 0, 0.15, -0.3, 0.1, -0.05, 0.2, -0.15, 0};

    final Site site = Site.shared();
    final Member coordinator = site.member("Cora Coordinator");
    final Member statistician = site.member("Stan Statistician");
    final Member advisor = site.member("Avery Advisor");
    final String url;

    Pairing() {
        url = coordinator
                .get("/new-comparison")
                .press(
                        "Create the comparison",
                        "title",
                        "Two <b>methods</b>",
                        "methodX",
                        "X1 Quick",
                        "methodY",
                        "Y2 Referee",
                        "property",
                        "Sulfur",
                        "unit",
                        "mg/kg",
                        "committee",
                        "Committee X",
                        "practicalBias",
                        "0,5",
                        "proportional",
                        "yes")
                .ok()
                .path();
        Screen team = coordinator.get(url + "/team");
        team.press(
                        "Appoint",
                        "advisor",
                        team.html()
                                .selectFirst("option:contains(" + advisor.name() + ")")
                                .val())
                .ok();
        add(statistician, "STATISTICIAN");
    }

    void add(Member member, String role) {
        coordinator
                .get(url + "/team")
                .press("Add to the team", "name", member.name(), "email", member.email(), "role", role)
                .ok();
    }

    Screen page(Member member, String page) {
        return member.get(url + "/comparison/" + page);
    }

    static Upload table(String name) throws IOException {
        return new Upload(name + ".csv", Files.readAllBytes(Path.of("src/test/resources/d6708", name + ".csv")));
    }

    /** With the options of the cases in src/test/resources/d6708. */
    Screen fromTable(String name) throws IOException {
        return page(statistician, "data")
                .press("Read the table", "file", table(name))
                .ok()
                .press(
                        "Save and see the result",
                        "coefficientX",
                        "0.2772",
                        "exponentX",
                        "1/2",
                        "dfX",
                        "40",
                        "coefficientY",
                        "0,11088",
                        "exponentY",
                        "1",
                        "dfY",
                        "35",
                        "source",
                        "Synthetic")
                .ok();
    }

    /**
     * An imported E691 study of 12 materials at 10, 20, …, or 2 higher for method Y. Six laboratories lie 0.2 apart, with
     * results 0.1 to either side, so s_r² = 0.02, s_R² = 0.15, R = 1.084 and each standard error is √(0.14/6) = 0.153.
     */
    static Scenario imported(boolean methodY) {
        return imported(methodY, "e691");
    }

    static Scenario imported(boolean methodY, String practice) {
        StringBuilder file = new StringBuilder("laboratory,material,rep 1,rep 2\n");
        for (int material = 1; material <= DEPARTURES.length; material++) {
            for (int laboratory = 1; laboratory <= 6; laboratory++) {
                double cell = 10 * material + 0.2 * laboratory - 0.7 + (methodY ? 2 + DEPARTURES[material - 1] : 0);
                file.append(String.format(
                        Locale.ROOT,
                        "%s,%s %d,%.2f,%.2f\n",
                        Scenario.name(laboratory),
                        methodY && material == 12 ? "Blend" : "Fuel",
                        material,
                        cell - 0.1,
                        cell + 0.1));
            }
        }
        Scenario study = new Scenario(practice);
        study.coordinator
                .get(study.url + "/import")
                .press(
                        "Upload and check",
                        "file",
                        new Upload("study.csv", file.toString().getBytes(StandardCharsets.UTF_8)))
                .press(
                        "Import the study",
                        "designation",
                        methodY ? "Y2" : "X1",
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
        return study;
    }

    static String key(Scenario study) {
        return study.number() + "-1";
    }
}
