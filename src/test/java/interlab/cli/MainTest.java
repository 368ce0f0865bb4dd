package interlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.Version;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void helpListsTheCommands() {
        assertThat(run("--help")).isZero();
        assertThat(out.toString()).contains("\n  demo ", "\n  serve ", "\n  test ");
        assertThat(err.toString()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo", "serve", "test"})
    void eachCommandHasHelp(String command) {
        assertThat(run(command, "--help")).isZero();
        assertThat(out.toString()).startsWith("Usage: interlab " + command);
    }

    @Test
    void printsTheVersion() {
        assertThat(run("--version")).isZero();
        assertThat(out.toString()).isEqualToIgnoringNewLines("Interlab " + Version.CURRENT);
    }

    @Test
    void noCommandIsWrongUsage() {
        assertThat(run()).isEqualTo(2);
        assertThat(err.toString()).startsWith("Usage: interlab");
    }

    @ParameterizedTest
    @CsvSource({
        "srve, interlab serve",
        "serve --port, --port",
        "serve --port 0, 1 to 65535",
        "serve --port 65536, 1 to 65535",
        "demo --port eighty, 1 to 65535",
        "demo --host 127.0.0.1, --host",
        "serve --data=, empty",
        "serve extra, extra",
        "test, ./interlab test"
    })
    void wrongUsageNamesTheCause(String line, String cause) {
        assertThat(run(line.split(" "))).isEqualTo(2);
        assertThat(err.toString()).contains(cause, "--help").doesNotContain("Exception");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void aPortInUseIsRefusedBeforeAnythingIsWritten() throws IOException {
        try (ServerSocket taken = listen()) {
            assertRefused("is in use", "serve", "--port=" + taken.getLocalPort(), "--data=" + folder);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"[malformed", " "})
    void aBadHostIsRefused(String host) {
        assertRefused("--host", "serve", "--host", host, "--data=" + folder);
    }

    @Test
    void aDirectoryThatCannotBeMadeIsRefused() throws IOException {
        Path underAFile = Files.createFile(folder.resolve("file")).resolve("data");
        assertRefused("Cannot use " + underAFile, "serve", freePort(), "--data=" + underAFile);
    }

    @Test
    void serveRefusesTheDemosDirectory() throws IOException {
        DataDirectory.claim(folder, Mode.DEMO).close();
        assertRefused("belongs to the demo", "serve", freePort(), "--data=" + folder);
    }

    @Test
    void theDemoRefusesARealDirectory() throws IOException {
        DataDirectory.claim(folder, Mode.PORTAL).close();
        assertRefused("belongs to a real portal", "demo", freePort(), "--data=" + folder);
    }

    private void assertRefused(String cause, String... args) {
        assertThat(run(args)).isEqualTo(1);
        assertThat(err.toString()).hasLineCount(1).contains(cause).doesNotContain("Exception");
        assertThat(out.toString()).isEmpty();
    }

    private int run(String... args) {
        return Main.run(new PrintWriter(out), new PrintWriter(err), args);
    }

    private static String freePort() throws IOException {
        try (ServerSocket socket = listen()) {
            return "--port=" + socket.getLocalPort();
        }
    }

    private static ServerSocket listen() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }
}
