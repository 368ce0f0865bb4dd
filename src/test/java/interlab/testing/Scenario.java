package interlab.testing;

import interlab.testing.Site.Member;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** A glucose study on the shared portal, taken forward through its pages. Each step does those before it. */
public final class Scenario extends Participants {
    private final Set<String> done = new HashSet<>();

    public Scenario() {
        this("e691");
    }

    /** Under another practice, only the steps up to the team apply. */
    public Scenario(String practice) {
        this(Site.shared(), practice);
    }

    public Scenario(Site site, String practice) {
        super(site, practice);
    }

    public Scenario designed() {
        return staffed().once("designed", () -> {
            coordinator
                    .get(url + "/method")
                    .press(
                            "Save",
                            "designation",
                            "X100",
                            "methodTitle",
                            "Glucose in Serum",
                            "version",
                            "2025",
                            "committee",
                            "Committee X")
                    .ok();
            coordinator
                    .get(url + "/properties")
                    .press("Add the property", "name", "Glucose", "unit", "mg/dL")
                    .ok();
            Glucose.MATERIALS.forEach(letter -> coordinator
                    .get(url + "/materials")
                    .press("Add the material", "name", "Secret serum " + letter, "level", "Secret level " + letter)
                    .ok());
            coordinator
                    .get(url + "/protocol/text")
                    .press("Save", "contact", "1 Main Street", "questions", "Which apparatus?")
                    .ok();
        });
    }

    public Scenario staffed() {
        return once("staffed", () -> {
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
        });
    }

    public Scenario recruit(int laboratory) {
        Member supervisor = supervisor(laboratory);
        coordinator
                .get(url + "/laboratories")
                .press(
                        "Send the invitation",
                        "laboratory",
                        name(laboratory),
                        "name",
                        supervisor.name(),
                        "email",
                        supervisor.email())
                .ok();
        supervisor
                .get("/")
                .press("Open it")
                .press(
                        "Accept the invitation",
                        "phone",
                        "555 0100",
                        "address",
                        "2 Side Street",
                        "equipment",
                        "Photometer",
                        "experience",
                        "Daily",
                        "affirmed",
                        "yes")
                .ok();
        return this;
    }

    public Scenario recruited() {
        return designed().once("recruited", () -> IntStream.rangeClosed(1, 8).forEach(this::recruit));
    }

    public Scenario inDesignReview() {
        return recruited()
                .once(
                        "sent",
                        () -> coordinator
                                .get(url + "/design")
                                .press("Send for review")
                                .ok());
    }

    public Scenario testing() {
        return inDesignReview().once("testing", () -> {
            advisor.get(url + "/design").press("Approve the design").ok();
            coordinator
                    .get(url + "/samples")
                    .press("Draw the units")
                    .press("Mark as shipped")
                    .ok();
        });
    }

    public Scenario report(int laboratory) {
        return testing()
                .once(
                        "report " + laboratory,
                        () -> submit(upload(laboratory, results(laboratory)), "")
                                .ok());
    }

    public Scenario accept(int laboratory) {
        return report(laboratory)
                .once(
                        "accept " + laboratory,
                        () -> inspection(laboratory).press("Accept the results").ok());
    }

    public Scenario inAnalysis() {
        return testing().once("analysis", () -> {
            IntStream.rangeClosed(1, 8).forEach(this::accept);
            coordinator.get(url + "/progress").press("Close testing").ok();
        });
    }

    /** C4 corrected and E2 retained, as in E691 20.1. */
    public Scenario decided() {
        return inAnalysis().once("decided", () -> {
            String correction = cell(statistician, 4, "C")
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
                    .ok()
                    .path();
            coordinator
                    .get(correction)
                    .press("Adopt the decision", "confirmation", supervisor(4).name() + " phoned")
                    .ok();
            cell(coordinator, 2, "E")
                    .press("Preview the effect", "kind", "RETAIN", "reason", "No cause found")
                    .press("Adopt for the task group")
                    .ok();
            statistician.get(url + "/statement").press("Save the statement").ok();
        });
    }

    public Scenario inFinalReview() {
        return decided()
                .once(
                        "final",
                        () -> statistician
                                .get(url + "/final-review")
                                .press("Send for final review")
                                .ok());
    }

    public Scenario approved() {
        return inFinalReview()
                .once(
                        "approved",
                        () -> advisor.get(url + "/final-review")
                                .press("Approve the statement")
                                .ok());
    }

    public Scenario filed() {
        return approved()
                .once(
                        "filed",
                        () -> coordinator
                                .get(url + "/report")
                                .press("File the report", "number", "RR:X-" + number())
                                .ok());
    }

    private Scenario once(String step, Runnable work) {
        if (done.add(step)) {
            work.run();
        }
        return this;
    }
}
