package interlab.cli.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmbeddedDatabaseTest {
    private static Path directory;
    private static EmbeddedDatabase database;

    @BeforeAll
    static void start(@TempDir Path folder) {
        directory = folder.resolve("a \"name\" that $a shell's rules would split");
        database = EmbeddedDatabase.start(directory);
    }

    @AfterAll
    static void stop() {
        database.close();
    }

    @ParameterizedTest
    @CsvSource({
        "fsync, on",
        "synchronous_commit, on",
        "full_page_writes, on",
        "data_checksums, on",
        "server_encoding, UTF8",
        "listen_addresses, 127.0.0.1",
        "unix_socket_directories, ''"
    })
    void isDurableAndOnLoopbackOnly(String setting, String value) throws SQLException {
        assertThat(Queries.run(database, "show " + setting)).containsExactly(value);
    }

    @Test
    void knowsTheCasesOfAllLetters() throws SQLException {
        assertThat(Queries.run(database, "select lower('ÅNGSTRÖM Σ')")).containsExactly("ångström σ");
    }

    @Test
    void letsNobodyInWithoutThePassword() throws SQLException {
        assertThat(Queries.run(database, "select distinct auth_method from pg_hba_file_rules"))
                .containsExactly("scram-sha-256");
        assertThatThrownBy(() -> DriverManager.getConnection(
                        database.database().jdbcUrl(),
                        database.database().owner().username(),
                        "wrong"))
                .hasMessageContaining("password authentication failed");
    }

    @Test
    void keepsThePasswordFromOtherUsers() throws IOException {
        Path file = directory.resolve("password");
        assertThat(database.database().owner().password()).hasSize(64);
        assertThat(file).hasContent(database.database().owner().password());
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(Files.getPosixFilePermissions(directory)).isEqualTo(PosixFilePermissions.fromString("rwx------"));
    }

    @Test
    void aSecondStartIsRefusedAndDisturbsNothing() throws SQLException {
        assertThatThrownBy(() -> EmbeddedDatabase.start(directory)).hasMessageContaining("is in use");
        assertThat(Queries.run(database, "select 1")).containsExactly("1");
    }
}
