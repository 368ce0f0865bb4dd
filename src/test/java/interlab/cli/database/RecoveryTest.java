package interlab.cli.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The tests share one cluster, since creating it is the slow part. */
@Timeout(120)
class RecoveryTest {
    @TempDir
    static Path directory;

    @BeforeAll
    static void createTable() throws SQLException {
        try (EmbeddedDatabase database = EmbeddedDatabase.start(directory)) {
            Queries.run(database, "create table kept (name text)");
        }
    }

    @Test
    void closingStopsTheServer() {
        EmbeddedDatabase database = EmbeddedDatabase.start(directory);
        database.close();

        assertThat(pidFile()).doesNotExist();
        assertThatThrownBy(() -> Queries.connect(database)).hasMessageContaining("refused");
    }

    @Test
    void aCommitSurvivesAKillOfTheJvm() throws Exception {
        Process owner = Owner.afterCommitting(directory, "jvm");
        ProcessHandle orphan = server();
        assertThatThrownBy(() -> EmbeddedDatabase.start(directory)).hasMessageContaining("is in use");

        owner.destroyForcibly().waitFor();

        assertThat(runs(orphan)).isTrue();
        assertThat(rowsAfterStart()).containsOnlyOnce("jvm");
        await(() -> !runs(orphan));
    }

    @Test
    void aCommitSurvivesAKillOfEverything() throws Exception {
        Process owner = Owner.afterCommitting(directory, "both");
        ProcessHandle server = server();
        List<ProcessHandle> workers = server.children().toList();

        owner.destroyForcibly().waitFor();
        server.destroyForcibly();
        workers.forEach(ProcessHandle::destroyForcibly);

        assertThat(rowsAfterStart()).containsOnlyOnce("both");
    }

    @Test
    void aKilledServerComesBackByItselfWithOnlyWhatWasCommitted() throws Exception {
        try (EmbeddedDatabase database = EmbeddedDatabase.start(directory);
                Connection connection = Queries.connect(database);
                Statement statement = connection.createStatement()) {
            statement.execute("insert into kept values ('server')");
            connection.setAutoCommit(false);
            statement.execute("insert into kept values ('uncommitted')");
            ProcessHandle killed = server();

            killed.destroyForcibly();

            await(() -> !runs(killed) && answers(database));
            assertThat(Queries.run(database, "select name from kept"))
                    .containsOnlyOnce("server")
                    .doesNotContain("uncommitted");
        }
    }

    @Test
    void afterARebootTheProcessWithTheOldIdIsLeftAlone() throws Exception {
        String record;
        try (EmbeddedDatabase database = EmbeddedDatabase.start(directory)) {
            Queries.run(database, "insert into kept values ('reboot')");
            record = Files.readString(pidFile());
        }
        Process stranger = new ProcessBuilder("sleep", "120").start();
        try {
            Files.writeString(pidFile(), record.replaceFirst("[0-9]+", String.valueOf(stranger.pid())));

            assertThat(rowsAfterStart()).containsOnlyOnce("reboot");
            assertThat(stranger.isAlive()).isTrue();
        } finally {
            stranger.destroy();
        }
    }

    @Test
    void aKillInTheMiddleOfCreationLeavesADirectoryThatStarts(@TempDir Path fresh) throws Exception {
        Process owner = Owner.start(fresh, "never");
        await(() -> hasBegunACluster(fresh));
        List<ProcessHandle> initdb = owner.descendants().toList();

        owner.destroyForcibly().waitFor();
        initdb.forEach(ProcessHandle::destroyForcibly);

        assertThat(fresh.resolve("cluster")).doesNotExist();
        try (EmbeddedDatabase database = EmbeddedDatabase.start(fresh)) {
            assertThat(answers(database)).isTrue();
        }
    }

    @Test
    void aDamagedClusterIsReportedInOneLineAndNeverReplaced() throws Exception {
        Path version = directory.resolve("cluster/PG_VERSION");
        String original = Files.readString(version);
        Files.writeString(version, "9.6\n");
        try {
            assertThatThrownBy(() -> EmbeddedDatabase.start(directory))
                    .isInstanceOf(StartupException.class)
                    .hasMessageMatching(".*database files are incompatible.*postgres.log.*");
            assertThat(version).hasContent("9.6");
        } finally {
            Files.writeString(version, original);
        }
    }

    private static List<String> rowsAfterStart() throws SQLException {
        try (EmbeddedDatabase database = EmbeddedDatabase.start(directory)) {
            return Queries.run(database, "select name from kept");
        }
    }

    private static Path pidFile() {
        return directory.resolve("cluster/postmaster.pid");
    }

    private static ProcessHandle server() throws IOException {
        return ProcessHandle.of(Long.parseLong(Files.readAllLines(pidFile()).get(0)))
                .orElseThrow();
    }

    /** isAlive is also true of a dead process that nobody has reaped, as happens in a container. */
    private static boolean runs(ProcessHandle process) {
        return process.info().arguments().isPresent();
    }

    private static boolean answers(EmbeddedDatabase database) {
        try {
            return Queries.run(database, "select 1").equals(List.of("1"));
        } catch (SQLException notYet) {
            return false;
        }
    }

    private static boolean hasBegunACluster(Path parent) throws IOException {
        try (Stream<Path> entries = Files.list(parent)) {
            return entries.anyMatch(entry -> Files.exists(entry.resolve("PG_VERSION")));
        }
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            Thread.sleep(20);
        }
    }
}
