package interlab.cli;

import interlab.cli.database.DirectoryLock;
import interlab.cli.database.Disk;
import interlab.cli.database.StartupException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;

/** The directory that holds everything one portal knows, claimed for as long as it runs. */
final class DataDirectory implements AutoCloseable {
    /** What a new volume, a file manager or an interrupted first start leaves in a directory that is still empty. */
    private static final Set<String> HARMLESS = Set.of("lost+found", ".DS_Store", DirectoryLock.FILE);

    private final Path path;
    private final DirectoryLock lock;

    private DataDirectory(Path path, DirectoryLock lock) {
        this.path = path;
        this.lock = lock;
    }

    static DataDirectory claim(Path path, Mode mode) {
        try {
            // Before anything is written, so that a refused directory stays as it was.
            requireSuitable(path, mode);
            Disk.createPrivateDirectory(path);
            DirectoryLock lock = DirectoryLock.tryAcquire(path)
                    .orElseThrow(() -> new StartupException("Another Interlab is running on " + path
                            + ". Stop it, or choose another directory with --data."));
            try {
                mark(path, mode);
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
            return new DataDirectory(path, lock);
        } catch (IOException e) {
            throw StartupException.of("Cannot use " + path + " as the data directory", e);
        }
    }

    Path database() {
        return databaseIn(path);
    }

    static Path databaseIn(Path directory) {
        return directory.resolve("database");
    }

    Path failureLog() {
        return path.resolve("failed-start.log");
    }

    @Override
    public void close() {
        lock.close();
    }

    private static void mark(Path path, Mode mode) throws IOException {
        if (!Files.exists(mode.marker(path))) {
            // Again under the lock: the other mode may have come and gone since the first look.
            requireSuitable(path, mode);
            Files.createFile(mode.marker(path));
            Disk.sync(path);
        }
    }

    private static void requireSuitable(Path path, Mode mode) throws IOException {
        for (Mode other : Mode.values()) {
            if (other != mode && Files.exists(other.marker(path))) {
                throw new StartupException(path + " belongs to " + other.description()
                        + ". Choose another directory for " + mode.description() + " with --data.");
            }
        }
        if (Files.isDirectory(path) && !Files.exists(mode.marker(path)) && !isEmpty(path)) {
            throw new StartupException(
                    path + " holds files that are not Interlab's. Choose a new or empty directory with --data.");
        }
    }

    private static boolean isEmpty(Path path) throws IOException {
        try (Stream<Path> entries = Files.list(path)) {
            return entries.allMatch(
                    entry -> HARMLESS.contains(entry.getFileName().toString()));
        }
    }
}
