package interlab.speed;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import interlab.cli.database.Database;
import interlab.cli.database.EmbeddedDatabase;
import interlab.testing.Chromium;
import interlab.testing.Mailbox;
import interlab.testing.Participants;
import interlab.testing.Patience;
import interlab.testing.PortalProcess;
import interlab.testing.Site;
import interlab.testing.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What keeps a large study usable, shown without a clock. */
class GrowthIT {
    @TempDir
    static Path folder;

    private static Site site;
    private static ConductedStudy few;

    @BeforeAll
    static void start() {
        Mailbox mail = new Mailbox();
        PortalProcess portal = PortalProcess.serve(
                folder.resolve("data"),
                mail.settings(),
                "-Dquarkus.log.console.level=WARN",
                "-Dquarkus.log.file.enabled=true",
                "-Dquarkus.log.file.path=" + folder.resolve("queries.log"),
                "-Dquarkus.log.file.format=%t%n",
                "-Dquarkus.log.category.\"org.hibernate.SQL\".level=DEBUG");
        site = new Site(
                portal.url(),
                mail,
                portal,
                EmbeddedDatabase.running(folder.resolve("data/database")).orElseThrow());
        few = new ConductedStudy(Team.number(site, 0), new Size(8, 2, 6, 3)).inAnalysis();
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void noPageAsksMoreQueriesForMoreLaboratories() throws IOException {
        Map<String, Long> before = queries(few);
        Map<String, Long> after = queries(new ConductedStudy(Team.number(site, 1), new Size(16, 2, 6, 3)).inAnalysis());

        assertThat(before.values()).allMatch(count -> count > 0);
        assertThat(after).containsExactlyEntriesOf(before);
    }

    @Test
    void theHomePageFollowsEachChangeThoughItRemembers() {
        ConductedStudy study = new ConductedStudy(Team.number(site, 2), new Size(8, 1, 6, 3));
        Site.Member coordinator = study.team.coordinator();
        assertThat(coordinator.get("/").source()).contains("Nothing is waiting for you");

        Participants.submit(study.upload(2, study.workbook(2)), "").ok();
        assertThat(coordinator.get("/").source()).contains("Inspect the results of " + Size.laboratory(2));
        assertThat(study.team.statistician().get("/").source()).doesNotContain(Size.laboratory(2));

        study.page("/progress/" + study.id(2)).press("Accept the results").ok();
        assertThat(coordinator.get("/").source()).contains("Nothing is waiting for you");
    }

    private static Map<String, Long> queries(ConductedStudy study) throws IOException {
        Patience.until(
                "the mail to go out",
                () -> Optional.of(study.page("/mail").source()).filter(page -> page.contains("none waiting")));
        Map<String, Long> counts = new TreeMap<>();
        Map<Site.Member, List<String>> pages = new HashMap<>(study.pages());
        pages.merge(
                study.team.coordinator(),
                Stream.of("/report.pdf", "/samples/packing-key.pdf")
                        .map(study.url::concat)
                        .toList(),
                (usual, files) -> Stream.concat(usual.stream(), files.stream()).toList());
        for (Map.Entry<Site.Member, List<String>> person : pages.entrySet()) {
            for (String page : person.getValue()) {
                String name = person.getKey().name().split(" ", 2)[0] + " " + Load.kind(page);
                // The least of four, since the mail and the reminders ask their own queries now and then.
                for (int i = 0; i < 4; i++) {
                    long before = logged();
                    assertThat(person.getKey().get(page).status()).as(name).isEqualTo(200);
                    counts.merge(name, logged() - before, Math::min);
                }
            }
        }
        return counts;
    }

    private static long logged() throws IOException {
        try (Stream<String> threads = Files.lines(folder.resolve("queries.log"))) {
            return threads.filter(thread -> thread.startsWith("executor")).count();
        }
    }

    @Test
    void aReportThatTakesAWhileShowsItsProgressToWhoeverAskedForIt() throws SQLException, IOException {
        Database database = site.database();
        try (Chromium chromium = new Chromium(site.url);
                Connection connection = database.connect(database.owner());
                Statement statement = connection.createStatement()) {
            Window window = chromium.signedIn(few.team.coordinator(), few.url + "/report");
            connection.setAutoCommit(false);
            statement.execute("lock table decision");
            // A download that has not begun would count as a page that is loading, on which Playwright waits.
            window.page.evaluate("document.querySelector('a[data-progress]').download = ''");

            window.follow("Download the draft").sees("Writing the report").inspect("report-progress");
            assertThat(few.page("/report/progress").source()).isEqualTo("0");
            assertThat(few.team.advisor().get(few.url + "/report/progress").status())
                    .isEqualTo(204);

            connection.rollback();
            PlaywrightAssertions.assertThat(window.page.getByRole(AriaRole.PROGRESSBAR))
                    .isHidden(new LocatorAssertions.IsHiddenOptions().setTimeout(45_000));
            assertThat(few.page("/report/progress").status()).isEqualTo(204);
        }
    }
}
