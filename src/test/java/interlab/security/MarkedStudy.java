package interlab.security;

import static interlab.security.Hostile.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import interlab.forms.Upload;
import interlab.testing.Client;
import interlab.testing.Screen;
import interlab.testing.Site;
import interlab.testing.Site.Member;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A study of six laboratories and three materials with people of its own, whose text is marked and hostile. */
final class MarkedStudy {
    private static final int OWN = 0;
    private static final int OTHER = 1;
    private static final int LABORATORIES = 6;
    private static final int MATERIALS = 3;

    final Site site = Site.shared();
    final Map<Viewer, Client> clients = new EnumMap<>(Viewer.class);
    final Map<Viewer, String> tokens = new EnumMap<>(Viewer.class);
    final Map<String, Viewer> addresses = new HashMap<>();
    final List<String> laboratories = new ArrayList<>();
    final String url;
    final String number;

    private final String practice;
    private final Client coordinator;
    private final String otherStudy;
    private final Set<String> accounts = new HashSet<>();
    private String correction = "";

    MarkedStudy(String practice) {
        this.practice = practice;
        List<Viewer> team = List.of(
                Viewer.COORDINATOR, Viewer.STATISTICIAN, Viewer.ADVISOR, Viewer.TASK_GROUP, Viewer.OTHER_COORDINATOR);
        List<Member> members = site.members(team.stream().map(this::name).toList());
        for (int i = 0; i < team.size(); i++) {
            join(team.get(i), members.get(i).email(), members.get(i).client());
        }
        join(Viewer.ADMINISTRATOR, site.administrator.email(), site.administrator.client());
        clients.put(Viewer.STRANGER, site.stranger());
        coordinator = clients.get(Viewer.COORDINATOR);
        otherStudy = create(clients.get(Viewer.OTHER_COORDINATOR), "Another study");
        url = create(coordinator, text(Marker.TITLE));
        number = url.replaceAll(".*/", "");
    }

    /** Where a crawl starts, with the addresses to which only a form or a program leads. */
    List<String> entrances() {
        String api = "/api/v1" + url;
        return Stream.concat(
                        Stream.of(
                                "/",
                                url,
                                url + "/mail",
                                url + "/flags",
                                url + "/report.pdf",
                                "/api/v1/studies",
                                api + "/data",
                                api + "/analysis"),
                        Stream.of(OWN, OTHER).map(i -> api + "/laboratories/" + laboratories.get(i) + "/units"))
                .toList();
    }

    /** The portal is shared, so a crawl keeps out of the studies and accounts of other tests. */
    boolean concerns(String link) {
        if (link.startsWith("/studies/")) {
            return Stream.of(url, otherStudy).anyMatch(study -> link.matches(study + "([/?].*)?"));
        }
        return link.startsWith("/admin/accounts/") ? accounts.contains(link) : link.startsWith("/");
    }

    void toTesting() throws SQLException, IOException {
        design();
        recruit();
        fill(coordinator.get(url + "/design"), "Send for review");
        fill(clients.get(Viewer.ADVISOR).get(url + "/design"), "Approve the design");
        coordinator
                .get(url + "/samples")
                .press("Draw the units")
                .press("Mark as shipped", "tracking" + laboratories.get(OWN), text(Marker.TRACKING_NUMBER))
                .ok();
        fill(coordinator.get(url + "/discussion"), "Add the comment", "comment", text(Marker.COMMENT));
        fill(bench(OWN), "Confirm receipt", "damage", text(Marker.DAMAGE));
        submit(OWN);
        fill(inspection(OWN), "Send the query", "query", text(Marker.QUERY));
        fill(bench(OWN), "Send the answer", "message", text(Marker.ANSWER));
        fill(inspection(OWN), "Accept the results", "eventLog", text(Marker.EVENT_LOG_AS_RELEASED));
        submit(OTHER);
        // Left unsent, so that the page that checks a sheet is crawled too.
        upload(OWN).ok();
    }

    void toAnalysis() throws SQLException, IOException {
        for (int i = OTHER; i < LABORATORIES; i++) {
            if (i != OTHER) {
                submit(i);
            }
            inspection(i).press("Accept the results").ok();
        }
        coordinator.get(url + "/progress").press("Close testing").ok();
        String code = inspection(OWN).text().replaceFirst("(?s).*?Code (\\d+).*", "$1");
        correction = clients.get(Viewer.STATISTICIAN)
                .get(url + "/cells/1/" + code + "/B")
                .press(
                        "Preview the effect",
                        "kind",
                        "CORRECT",
                        "replicate",
                        "2",
                        "value",
                        "80.3",
                        "reason",
                        text(Marker.DECISION))
                .press("Propose the decision")
                .ok()
                .path();
    }

    void toFinalReview() {
        fill(coordinator.get(correction), "Adopt the decision", "confirmation", text(Marker.CONFIRMATION));
        Client statistician = clients.get(Viewer.STATISTICIAN);
        statistician.get(url + "/statement").press("Save the statement").ok();
        fill(statistician.get(url + "/final-review"), "Send for final review");
    }

    void toFiled() {
        fill(clients.get(Viewer.ADVISOR).get(url + "/final-review"), "Approve the statement");
        fill(coordinator.get(url + "/report"), "File the report", "number", text("RR" + number));
    }

    private void design() {
        Screen team = coordinator.get(url + "/team");
        team.press(
                        "Appoint",
                        "advisor",
                        team.html()
                                .selectFirst("option:contains(" + name(Viewer.ADVISOR) + ")")
                                .val())
                .ok();
        for (Viewer role : List.of(Viewer.STATISTICIAN, Viewer.TASK_GROUP)) {
            team.press("Add to the team", "name", name(role), "email", Site.address(name(role)), "role", role)
                    .ok();
        }
        fill(coordinator.get(url + "/method"), "Save");
        fill(coordinator.get(url + "/properties"), "Add the property", "decimals", 5);
        for (int i = 1; i <= MATERIALS; i++) {
            fill(
                    coordinator.get(url + "/materials"),
                    "Add the material",
                    "name",
                    text(Marker.MATERIAL.word + i),
                    "level",
                    text(Marker.NOMINAL_LEVEL),
                    "supplier",
                    text(Marker.SUPPLIER),
                    "preparation",
                    text(Marker.PREPARATION));
        }
        coordinator
                .get(url + "/reference-values")
                .press("Save", "value2", Marker.TRUE_VALUE.word, "source", text(Marker.TRUE_VALUE_SOURCE))
                .ok();
        fill(coordinator.get(url + "/protocol/text"), "Save");
        for (String type : List.of("html", "svg")) {
            Upload file = new Upload(Hostile.fileName("attached", type), Hostile.MARKUP.getBytes(UTF_8));
            coordinator.get(url + "/attachments").press("Attach", "file", file).ok();
        }
    }

    private void recruit() throws SQLException, IOException {
        List<String> emails = new ArrayList<>();
        for (int i = 0; i < LABORATORIES; i++) {
            String name = marked(i, Marker.LABORATORY, Marker.OTHER_LABORATORY);
            emails.add(marked(i, Marker.SUPERVISOR_EMAIL, Marker.OTHER_SUPERVISOR_EMAIL) + "." + practice
                    + "@example.org");
            Screen roster = fill(
                    coordinator.get(url + "/laboratories"),
                    "Send the invitation",
                    "laboratory",
                    text(name),
                    "name",
                    text(marked(i, Marker.SUPERVISOR, Marker.OTHER_SUPERVISOR)),
                    "email",
                    emails.get(i));
            laboratories.add(roster.link(name).replaceAll(".*/", ""));
        }
        for (int i = OTHER + 1; i < LABORATORIES; i++) {
            addresses.put(emails.get(i), Viewer.CONTACT);
            fill(
                    coordinator.get(url + "/laboratories/" + laboratories.get(i)),
                    "Record the response",
                    "name",
                    "Phoning Contact",
                    "phone",
                    "555 0100",
                    "affirmed",
                    "yes");
        }
        for (int i : List.of(OWN, OTHER)) {
            Client client = site.stranger();
            fill(
                    client.get(site.mail.await(emails.get(i), Marker.TITLE.word).link()),
                    "Accept the invitation",
                    "phone",
                    text(own(i, Marker.TELEPHONE)),
                    "address",
                    text(own(i, Marker.DELIVERY_ADDRESS)),
                    "password",
                    Site.PASSWORD,
                    "affirmed",
                    "yes");
            join(i == OWN ? Viewer.OWN_SUPERVISOR : Viewer.OTHER_SUPERVISOR, emails.get(i), client);
        }
        for (String email : addresses.keySet()) {
            site.sql("select id from account where email = '" + email + "'")
                    .forEach(id -> accounts.add("/admin/accounts/" + id));
        }
    }

    /** Blind labels tell nothing, so the material comes from the database. */
    private Screen upload(int laboratory) throws SQLException, IOException {
        StringBuilder sheet = new StringBuilder("Label,Result\n");
        for (String unit :
                site.sql("select label || ' ' || dense_rank() over (order by material_id) || ' ' || replicate"
                        + " from test_unit u join assignment a on a.id = assignment_id where laboratory_id = '"
                        + laboratories.get(laboratory) + "'")) {
            String[] parts = unit.split(" ", -1);
            sheet.append(
                    parts[0] + "," + value(laboratory, Integer.parseInt(parts[1]), Integer.parseInt(parts[2])) + "\n");
        }
        Upload file = new Upload(
                Hostile.fileName(own(laboratory, Marker.FILE_NAME), "csv"),
                sheet.toString().getBytes(UTF_8));
        return bench(laboratory).press("Upload and check", "file", file);
    }

    private void submit(int laboratory) throws SQLException, IOException {
        fill(
                upload(laboratory),
                "Submit the results",
                "testedOn",
                "2025-03-04",
                "operator",
                text(own(laboratory, Marker.OPERATOR)),
                "eventLog",
                text(own(laboratory, Marker.EVENT_LOG_AS_WRITTEN) + " stood idle"),
                "complete",
                "yes");
    }

    /** One slip, so that there is a flag to look at until it is corrected. */
    private static String value(int laboratory, int material, int replicate) {
        if (laboratory <= OTHER && material == 1 && replicate == 1) {
            return marked(laboratory, Marker.RESULT, Marker.OTHER_RESULT);
        }
        if (laboratory == OWN && material == 2 && replicate == 2) {
            return "803.00000";
        }
        return String.format(Locale.ROOT, "%.5f", 40 * material + 0.1 * laboratory + 0.3 * (replicate - 1));
    }

    private static String marked(int laboratory, Marker own, Marker other) {
        return laboratory == OTHER ? other.word : own(laboratory, own);
    }

    private static String own(int laboratory, Marker marker) {
        return laboratory == OWN ? marker.word : "unmarked" + laboratory;
    }

    /** Presses the button with these values, and with hostile text in each other field that is empty. */
    private static Screen fill(Screen page, String button, Object... namesAndValues) {
        Stream<Object> hostile = page.html().select("form button").stream()
                .filter(each -> each.text().equals(button))
                .limit(1)
                .flatMap(each -> each.closest("form").select("textarea, input[type=text]").stream())
                .filter(field -> field.val().isEmpty())
                .flatMap(field -> Stream.of(field.attr("name"), text("typed")));
        return page.press(
                        button,
                        Stream.concat(hostile, Stream.of(namesAndValues)).toArray())
                .ok();
    }

    private Screen bench(int laboratory) {
        Viewer sender = laboratory == OWN
                ? Viewer.OWN_SUPERVISOR
                : laboratory == OTHER ? Viewer.OTHER_SUPERVISOR : Viewer.COORDINATOR;
        return clients.get(sender).get(url + "/bench/" + laboratories.get(laboratory));
    }

    private Screen inspection(int laboratory) {
        return coordinator.get(url + "/progress/" + laboratories.get(laboratory));
    }

    private String create(Client client, String title) {
        return client.get("/new-study")
                .press("Create the study", "title", title, "practice", practice)
                .ok()
                .path();
    }

    private String name(Viewer viewer) {
        return "Marked " + practice + " " + viewer;
    }

    private void join(Viewer viewer, String email, Client client) {
        clients.put(viewer, client);
        addresses.put(email, viewer);
        tokens.put(
                viewer,
                fill(client.get("/account"), "Make the token", "tokenName", text(practice))
                        .html()
                        .selectFirst("#link")
                        .val());
    }
}
