package interlab.speed;

import interlab.forms.Upload;
import interlab.testing.Screen;
import interlab.testing.Site;
import interlab.testing.Site.Member;
import java.util.List;
import java.util.stream.Stream;

/** Five people, one in each role. */
record Team(Member coordinator, Member statistician, Member advisor, Member taskGroup, Member supervisor) {
    static Team number(Site site, int number) {
        List<Member> people = site.members(Stream.of("Coordinator", "Statistician", "Advisor", "Member", "Supervisor")
                .map(role -> role + " " + (char) ('A' + number))
                .toList());
        return new Team(people.get(0), people.get(1), people.get(2), people.get(3), people.get(4));
    }

    /** Returns the address of a new study that has this team. */
    String newStudy() {
        String url = coordinator
                .get("/new-study")
                .press("Create the study", "title", "Precision of Test Method X100", "practice", "e691")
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
        team.press(
                        "Add to the team",
                        "name",
                        statistician.name(),
                        "email",
                        statistician.email(),
                        "role",
                        "STATISTICIAN")
                .ok();
        team.press("Add to the team", "name", taskGroup.name(), "email", taskGroup.email(), "role", "TASK_GROUP")
                .ok();
        return url;
    }

    String importStudy(byte[] results) {
        String url = newStudy();
        coordinator
                .get(url + "/import")
                .press("Upload and check", "file", new Upload("results.csv", results))
                .press(
                        "Import the study",
                        "designation",
                        "X100",
                        "methodTitle",
                        "Analytes in Water",
                        "version",
                        "2025",
                        "committee",
                        "Committee X",
                        "source",
                        "An earlier task group",
                        "testedOn",
                        "2025-03-04",
                        "designApproval",
                        "None on record",
                        "contact",
                        "1 Main Street")
                .ok();
        return url;
    }
}
