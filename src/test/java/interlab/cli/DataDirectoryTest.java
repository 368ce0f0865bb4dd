package interlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataDirectoryTest {
    @TempDir
    Path folder;

    @Test
    void aNewDirectoryIsItsOwnersAlone() throws IOException {
        Path data = folder.resolve("deep/data");
        DataDirectory.claim(data, Mode.PORTAL).close();
        assertThat(mode(data)).isEqualTo("rwx------");
    }

    @Test
    void aFreshVolumeCountsAsEmpty() throws IOException {
        Files.createDirectory(folder.resolve("lost+found"));
        DataDirectory.claim(folder, Mode.PORTAL).close();
        assertThat(Mode.PORTAL.marker(folder)).exists();
    }

    @Test
    void aForeignDirectoryIsRefusedAndLeftAsItWas() throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.writeString(folder.resolve("thesis.txt"), "mine");

        assertThatThrownBy(() -> DataDirectory.claim(folder, Mode.PORTAL)).hasMessageContaining("not Interlab's");

        assertThat(folder.toFile().list()).containsExactly("thesis.txt");
        assertThat(mode(folder)).isEqualTo("rwxr-xr-x");
    }

    @Test
    void aFileIsRefused() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        assertThatThrownBy(() -> DataDirectory.claim(file, Mode.PORTAL)).hasMessageContaining("is not a directory");
    }

    @Test
    void aSecondPortalIsRefusedUntilTheFirstEnds() throws IOException {
        try (DataDirectory first = DataDirectory.claim(folder, Mode.PORTAL)) {
            Files.createDirectory(first.database());
            assertThatThrownBy(() -> DataDirectory.claim(folder, Mode.PORTAL))
                    .hasMessageContaining("Another Interlab is running");
        }
        try (DataDirectory second = DataDirectory.claim(folder, Mode.PORTAL)) {
            assertThat(second.database()).isDirectory();
        }
    }

    @Test
    void theDemoAndThePortalHaveDifferentDefaults() {
        assertThat(Mode.DEMO.defaultDirectory()).isAbsolute().isNotEqualTo(Mode.PORTAL.defaultDirectory());
    }

    private static String mode(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }
}
