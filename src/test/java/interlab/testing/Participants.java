package interlab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import interlab.forms.Upload;
import interlab.testing.Site.Member;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;

/** A new study on the shared portal, with its people and the pages that each of them has. */
public abstract class Participants {
    private static final AtomicInteger COUNT = new AtomicInteger();
    private static final List<String> TREES =
            List.of("Alder", "Birch", "Cedar", "Dogwood", "Elm", "Fir", "Ginkgo", "Hazel");

    public final Site site;
    public final String title = "Glucose study no. " + COUNT.incrementAndGet() + ".";
    public final Member coordinator;
    public final Member statistician;
    public final Member advisor;
    public final Member taskGroup;
    public final String url;

    private final List<Member> supervisors;
    private final Map<Integer, String> ids = new HashMap<>();

    Participants(Site site, String practice) {
        this.site = site;
        coordinator = site.member("Cora Coordinator");
        statistician = site.member("Stan Statistician");
        advisor = site.member("Avery Advisor");
        taskGroup = site.member("Tess Taskgroup");
        supervisors =
                site.members(TREES.stream().map(tree -> "Sam " + tree + "son").toList());
        url = coordinator
                .get("/new-study")
                .press("Create the study", "title", title, "practice", practice)
                .ok()
                .path();
    }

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
        return inspection(laboratory).text().replaceFirst("(?s).*?Code (\\d+).*", "$1");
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

    public Screen cell(Member member, int laboratory, String material) {
        return member.get(url + "/cells/1/" + code(laboratory) + "/" + material);
    }

    public String number() {
        return url.replaceAll(".*/", "");
    }
}
