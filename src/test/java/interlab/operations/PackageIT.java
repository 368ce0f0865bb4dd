package interlab.operations;

import static org.assertj.core.api.Assertions.assertThat;

import interlab.Version;
import interlab.testing.Command;
import interlab.testing.PortalProcess;
import interlab.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged archive, unpacked outside the checkout. */
class PackageIT {
    @TempDir
    Path folder;

    @Test
    void servesAndAnalyzesFromAnyFolder() throws IOException {
        Path home = Files.createDirectory(folder.resolve("with a space"));
        String name = "interlab-" + Version.CURRENT;
        Command.run(Command.with(Map.of(), List.of("tar", "-xzf", "target/" + name + ".tar.gz", "-C", home.toString())))
                .ok();
        String launcher = Files.createSymbolicLink(folder.resolve("linked"), home.resolve(name + "/interlab"))
                .toString();
        Files.copy(Path.of("src/main/resources/examples/glucose.csv"), folder.resolve("glucose.csv"));
        Map<String, String> java =
                Map.of("JAVA_HOME", System.getProperty("java.home"), "INTERLAB_JAVA_OPTS", "-XX:TieredStopAtLevel=1");

        assertThat(Command.run(Command.with(java, List.of(launcher, "analyze", "--practice", "e691", "glucose.csv"))
                                .directory(folder.toFile()))
                        .ok()
                        .output())
                .contains("41.5183");
        assertThat(home.resolve(name + "/docker/interlab-realm.json")).exists();
        try (PortalProcess portal = PortalProcess.through(launcher, folder, java)) {
            assertThat(Site.setUp(portal).get("/").text()).contains("Your studies");
        }
    }
}
