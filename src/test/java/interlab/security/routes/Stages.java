package interlab.security.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import interlab.forms.Upload;
import interlab.security.routes.Stage.Kind;
import interlab.study.Phase;
import interlab.testing.Scenario;
import interlab.testing.Screen;
import interlab.testing.Site;
import interlab.testing.Site.Member;
import java.io.IOException;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Finds the real objects that the table's addresses name. */
final class Stages {
    private static final String OBJECTS = """
            with own as (select * from laboratory where study_id = %1$s and name = '%2$s'),
              box as (select id from assignment where laboratory_id in (select id from own)),
              sent as (select id from submission where assignment_id in (select id from box))
            select 'phase=' || phase from study where id = %1$s
            union select 'laboratory=' || id from own
            union select 'units=' || id from box
            union select 'submission=' || id from sent
            union select 'code=' || code from own where exists (select from sent)
            union select 'draft=' || id from draft where assignment_id in (select id from box) and id not in (select id from sent)
            union select 'decision=' || count(*) from decision where study_id = %1$s group by study_id
            union select 'edition=' || revision from filed_report where study_id = %1$s
            union select 'import=' || id from study_file where study_id = %1$s
            union select 'member=' || id from membership where study_id = %1$s and role = 'TASK_GROUP'
            union select 'invitation=' || id from invitation where study_id = %1$s and open
            union (select 'mail=' || id from outgoing_mail where study_id = %1$s limit 1)""";

    private final Site site = Site.shared();
    /** By the study's address, what the database does not tell. */
    private final Map<String, Map<String, String>> known = new HashMap<>();

    Stage portal() throws SQLException, IOException {
        Member owner = site.member("Olga Owner");
        Cast.token(owner);
        owner.post("/password", "email", owner.email()).ok();
        String account = site.sql("select id from account where email = '" + owner.email() + "'")
                .get(0);
        return new Stage(
                Kind.PORTAL,
                Phase.PLANNING,
                Set.of(),
                Map.of(
                        "account", account,
                        "token",
                                site.sql("select id from api_token where account_id = '" + account + "'")
                                        .get(0),
                        "reset-link",
                                last(site.mail.await(owner.email(), "password").link()),
                        "used-setup-link", last(site.usedSetupLink)));
    }

    /** A study takes a file to import only while it is empty, so this comes first. */
    Scenario furnish(Scenario study) throws SQLException, IOException {
        study.coordinator
                .get(study.url + "/import")
                .press(
                        "Upload and check",
                        "file",
                        new Upload("study.csv", "laboratory,material,rep 1,rep 2\n1,A,1,2\n".getBytes(UTF_8)));
        Screen attached = study.designed()
                .coordinator
                .post(study.url + "/attachments", "file", new Upload("notes.txt", "Notes".getBytes(UTF_8)))
                .ok();
        note(study.url, "attachment", last(attached.link("notes.txt")));
        invite(study.coordinator, study.url);
        return study;
    }

    void invite(Member coordinator, String url) throws SQLException, IOException {
        coordinator
                .get(url + "/team")
                .press(
                        "Add to the team",
                        "name",
                        "Ivy Invited",
                        "email",
                        "ivy.invited@example.org",
                        "role",
                        "TASK_GROUP")
                .ok();
        String id = site.sql("select id from invitation where open and study_id = " + last(url))
                .get(0);
        note(
                url,
                "invitation-link",
                last(coordinator
                        .post(url + "/invitations/" + id + "/link")
                        .ok()
                        .html()
                        .selectFirst("#link")
                        .val()));
    }

    void note(String url, String name, String value) {
        known.computeIfAbsent(url, each -> new HashMap<>()).put(name, value);
    }

    Stage of(Kind kind, String url, Phase phase) throws SQLException, IOException {
        Map<String, String> objects = new HashMap<>(Map.of(
                "study", last(url), "property", "1", "material", "2", "letter", "A", "export", "data", "type", "pdf"));
        objects.putAll(known.getOrDefault(url, Map.of()));
        site.sql(OBJECTS.formatted(last(url), Scenario.name(1)))
                .forEach(row -> objects.put(row.replaceFirst("=.*", ""), row.replaceFirst(".*=", "")));
        assertThat(objects).containsEntry("phase", phase.name());
        return new Stage(kind, phase, Who.named(objects.containsKey("laboratory") ? "members" : "team"), objects);
    }

    private static String last(String address) {
        return address.replaceAll(".*/", "");
    }
}
