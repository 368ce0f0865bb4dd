package interlab.cli.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;

/** File operations that keep other users out and outlast a power cut. */
public final class Disk {
    private Disk() {}

    public static void createPrivateDirectory(Path directory) throws IOException {
        if (!Files.isDirectory(directory)) {
            Files.createDirectories(directory);
            sync(directory.resolve(".."));
        }
        Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwx------"));
    }

    /** Forces a file, or a directory's list of names, to the disk. */
    public static void sync(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
            channel.force(true);
        }
    }

    static void writeSecret(Path file, String secret) throws IOException {
        Files.deleteIfExists(file);
        Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        Files.writeString(file, secret + "\n");
        sync(file);
    }

    /** Gives a finished directory or file its real name in one step, so that nobody meets a half-made one. */
    public static void publish(Path draft, Path target) throws IOException {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        sync(Objects.requireNonNull(target.toAbsolutePath().getParent()));
    }

    /** Removes what interrupted runs left, as far as it can: an orphaned process may still be writing there. */
    static void discardDrafts(Path directory, String prefix) throws IOException {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(directory, prefix + "*")) {
            for (Path draft : drafts) {
                try (Stream<Path> tree = Files.walk(draft)) {
                    tree.sorted(Comparator.reverseOrder())
                            .forEach(path -> path.toFile().delete());
                } catch (IOException | UncheckedIOException stillChanging) {
                    // The next start tries again.
                }
            }
        }
    }
}
