package interlab.cli.database;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's programs, unpacked once from the class path into the user's cache. */
final class Binaries {
    private static final String DRAFT = "unpacking-";

    private Binaries() {}

    /** Returns the folder that holds {@code initdb}, {@code pg_ctl} and {@code postgres}. */
    static synchronized Path install(Path cache) {
        try {
            byte[] archive = archive();
            Path home = cache.resolve("postgres-" + checksum(archive));
            Disk.createPrivateDirectory(cache);
            try (FileChannel turn = FileChannel.open(cache.resolve("unpack.lock"), CREATE, WRITE)) {
                turn.lock();
                if (!Files.isDirectory(home)) {
                    Disk.discardDrafts(cache, DRAFT);
                    Path draft = Files.createTempDirectory(cache, DRAFT);
                    unpack(archive, draft);
                    Disk.publish(draft, home);
                }
            }
            return home.resolve("bin");
        } catch (IOException e) {
            throw StartupException.of("Cannot unpack PostgreSQL into " + cache + " (XDG_CACHE_HOME moves it)", e);
        }
    }

    /** The build packs the one archive that suits its own processor. */
    private static byte[] archive() throws IOException {
        String system = UserFolders.ON_MAC_OS ? "darwin" : "linux";
        for (String processor : List.of("x86_64", "arm_64")) {
            try (InputStream in =
                    Binaries.class.getResourceAsStream("/postgres-" + system + "-" + processor + ".txz")) {
                if (in != null) {
                    return in.readAllBytes();
                }
            }
        }
        throw new StartupException("This build has no PostgreSQL for this kind of computer. Build Interlab here.");
    }

    /** Names the folder, so that a newer PostgreSQL never overwrites one that is running. */
    private static String checksum(byte[] archive) {
        CRC32 checksum = new CRC32();
        checksum.update(archive);
        return Long.toHexString(checksum.getValue());
    }

    private static void unpack(byte[] archive, Path home) throws IOException {
        try (var tar = new TarArchiveInputStream(new XZInputStream(new ByteArrayInputStream(archive)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (!entry.isDirectory()) {
                    extract(tar, entry, home);
                }
            }
        }
    }

    private static void extract(InputStream content, TarArchiveEntry entry, Path home) throws IOException {
        Path file = entry.resolveIn(home);
        Files.createDirectories(file.getParent());
        if (entry.isSymbolicLink()) {
            Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
        } else if (entry.isLink()) {
            Files.createLink(file, home.resolve(entry.getLinkName()));
        } else {
            Files.copy(content, file);
            boolean executable = (entry.getMode() & 0b001_000_000) != 0;
            Files.setPosixFilePermissions(
                    file, PosixFilePermissions.fromString(executable ? "rwx------" : "rw-------"));
            Disk.sync(file);
        }
    }
}
