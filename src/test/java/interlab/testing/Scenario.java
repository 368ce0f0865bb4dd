package interlab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import interlab.forms.Upload;
import interlab.testing.Site.Member;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;

/** A glucose study on the shared portal, taken forward through its pages. Each step does those before it. */
public final class Scenario {
    private static final AtomicInteger COUNT = new AtomicInteger();
    private static final List<String> TREES =
            List.of("Alder", "Birch", "Cedar", "Dogwood", "Elm", "Fir", "Ginkgo", "Hazel");

    public final Site site = Site.shared();
    public final String title = "Glucose study no. " + COUNT.incrementAndGet() + ".";
    public final Member coordinator = site.member("Cora Coordinator");
    public final Member statistician = site.member("Stan Statistician");
    public final Member advisor = site.member("Avery Advisor");
    public final Member taskGroup = site.member("Tess Taskgroup");
    public final String url = coordinator
            .get("/new-study")
            .press("Create the study", "title", title)
            .ok()
            .path();

    private final List<Member> supervisors =
            site.members(TREES.stream().map(tree -> "Sam " + tree + "son").toList());
    private final Set<String> done = new HashSet<>();
    private final Map<Integer, String> ids = new HashMap<>();

    /** Laboratories are numbered from 1 as in the published table. Their codes are random. */
    public static String name(int laboratory) {
        return TREES.get(laboratory - 1) + "wood Laboratories";
    }

    public Member supervisor(int laboratory) {
        return supervisors.get(laboratory - 1);
    }

    public String id(int laboratory) {
        return ids.computeIfAbsent(
                laboratory,
                each -> coordinator.get(url + "/laboratories").link(name(each)).replaceAll(".*/", ""));
    }

    public String code(int laboratory) {
        return inspection(laboratory).text().replaceFirst(".*?Code (\\d+).*", "$1");
    }

    public String benchUrl(int laboratory) {
        return url + "/bench/" + id(laboratory);
    }

    public Screen bench(int laboratory) {
        return supervisor(laboratory).get(benchUrl(laboratory));
    }

    public Screen inspection(int laboratory) {
        return coordinator.get(url + "/progress/" + id(laboratory));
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

    /** Each of the laboratory's labels with its published result, in test order. */
    public Map<String, String> results(int laboratory) {
        Map<String, String> results = new LinkedHashMap<>();
        for (Element row : bench(laboratory).html().select("figure tbody tr")) {
            String label = row.child(0).text();
            results.put(
                    label,
                    Glucose.result(
                            laboratory,
                            label.substring(0, 1),
                            Integer.parseInt(row.child(1).text())));
        }
        return results;
    }

    public static Upload sheet(String name, Map<String, String> results) {
        String lines = results.entrySet().stream()
                .map(each -> each.getKey() + "," + each.getValue() + "\n")
                .collect(Collectors.joining());
        return new Upload(name, ("Label,Result\n" + lines).getBytes(UTF_8));
    }

    public Screen upload(int laboratory, Map<String, String> results) {
        return bench(laboratory).press("Upload and check", "file", sheet(name(laboratory) + ".csv", results));
    }

    public static Screen submit(Screen check, String remarks) {
        return check.press(
                "Submit the results",
                "testedOn",
                "2025-03-04",
                "operator",
                "Olive Operator",
                "remarks",
                remarks,
                "answer0",
                "A photometer",
                "complete",
                "yes");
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

    public Screen cell(Member member, int laboratory, String material) {
        return member.get(url + "/cells/1/" + code(laboratory) + "/" + material);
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

    public String number() {
        return url.replaceAll(".*/", "");
    }

    private Scenario once(String step, Runnable work) {
        if (done.add(step)) {
            work.run();
        }
        return this;
    }
}
