package interlab.operations;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.cli.database.Database;
import interlab.cli.database.EmbeddedDatabase;
import interlab.cli.database.Sql;
import interlab.testing.Client;
import interlab.testing.Command;
import interlab.testing.Mailbox;
import interlab.testing.PortalProcess;
import interlab.testing.Site;
import interlab.testing.Tables;
import interlab.testing.Verified;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each file in src/test/resources/backups was taken from a populated portal of its day, and is never changed. Every
 * later version has to restore and serve it.
 */
class BackupIT {
    private static final Path FIXTURE = Path.of("src/test/resources/backups/schema-8.backup");

    @TempDir
    Path folder;

    @Test
    void theFixtureComesBackWithEveryRowAndFileAndSendsNoOldMail() throws Exception {
        Path data = folder.resolve("data");
        Command.interlab(Map.of(), "restore", FIXTURE, "--data", data).ok();

        Map<String, String> restored = Tables.in(data);
        try (ZipFile zip = new ZipFile(FIXTURE.toFile())) {
            assertThat(rows(zip, "result")).isNotEmpty();
            restored.keySet().stream()
                    .filter(table -> zip.getEntry("tables/" + table + ".copy") != null)
                    .forEach(table -> assertThat(restored.get(table))
                            .as(table)
                            .startsWith(rows(zip, table).size() + " "));
            assertThat(rows(zip, "outgoing_mail")).anyMatch(row -> row.contains("\tWAITING\t"));
        }
        assertThat(Command.interlab(Map.of(), "restore", FIXTURE, "--data", data))
                .satisfies(again -> {
                    assertThat(again.status()).isEqualTo(1);
                    assertThat(again.output()).contains("already holds data").hasLineCount(1);
                });

        try (Mailbox mail = new Mailbox();
                PortalProcess portal = PortalProcess.serve(
                        data, mail.settings(), "-Dquarkus.log.category.\"interlab.reminders\".level=DEBUG")) {
            Client coordinator = new Client(portal.url());
            coordinator
                    .get("/sign-in")
                    .press("Sign in", "email", Site.address("Cora Coordinator"), "password", Site.PASSWORD)
                    .ok();
            everyFiledReportIsTheOneThatWasFiled(coordinator, data);

            portal.awaitOutput(Pattern.compile("Reminders are done"));
            new Client(portal.url())
                    .get("/password")
                    .press("Send the link", "email", Site.address("Cora Coordinator"))
                    .ok();
            mail.await(Site.address("Cora Coordinator"), "Choose a new");
            assertThat(mail.count()).isOne();
            assertThat(coordinator
                            .get("/new-study")
                            .press("Create the study", "title", "After the restore")
                            .ok()
                            .source())
                    .contains("The study is created", "After the restore");
        }
    }

    private static void everyFiledReportIsTheOneThatWasFiled(Client coordinator, Path data) throws SQLException {
        Database database = EmbeddedDatabase.running(data.resolve("database")).orElseThrow();
        try (Connection connection = database.connect(database.owner())) {
            List<String> filed = Sql.column(connection, "select distinct study_id from filed_report");
            assertThat(filed).hasSizeGreaterThan(3);
            for (String study : filed) {
                String report = coordinator
                        .get("/studies/" + study)
                        .html()
                        .select("nav a[href$=/report]")
                        .attr("href");
                Verified.assertArchiveOf(coordinator.get(report).ok());
            }
        }
    }

    private static List<String> rows(ZipFile zip, String table) {
        try (InputStream in = zip.getInputStream(zip.getEntry("tables/" + table + ".copy"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cut short", "damaged"})
    void aBrokenFileIsRefusedBeforeTheTargetIsTouched(String fault) throws IOException {
        byte[] bytes = Files.readAllBytes(FIXTURE);
        if (fault.equals("damaged")) {
            bytes[bytes.length / 2] ^= 1;
        }
        Path file = Files.write(
                folder.resolve("broken.backup"),
                Arrays.copyOf(bytes, bytes.length - (fault.equals("damaged") ? 0 : 30)));

        Command restore = Command.interlab(Map.of(), "restore", file, "--data", folder.resolve("data"));

        assertThat(restore.status()).isEqualTo(1);
        assertThat(restore.output()).contains(fault, "nothing was restored").hasLineCount(1);
        assertThat(folder.resolve("data")).doesNotExist();
    }
}
