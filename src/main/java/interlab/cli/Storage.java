package interlab.cli;

import interlab.cli.database.Database;
import interlab.cli.database.EmbeddedDatabase;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The database that a command works on: the operator's, or the embedded one in a data directory. */
final class Storage implements AutoCloseable {
    private final Database database;
    private final @Nullable DataDirectory directory;
    private final @Nullable EmbeddedDatabase embedded;

    private Storage(Database database, @Nullable DataDirectory directory, @Nullable EmbeddedDatabase embedded) {
        this.database = database;
        this.directory = directory;
        this.embedded = embedded;
    }

    /** For sole use. */
    static Storage open(Optional<Database> external, DataOption data, Mode mode) {
        if (external.isPresent()) {
            data.refuseWithExternalDatabase();
            return new Storage(external.get(), null, null);
        }
        DataDirectory directory = DataDirectory.claim(data.directory(mode), mode);
        try {
            EmbeddedDatabase embedded = EmbeddedDatabase.start(directory.database());
            return new Storage(embedded.database(), directory, embedded);
        } catch (RuntimeException e) {
            directory.close();
            throw e;
        }
    }

    /** Beside a portal, if one is running there. */
    static Storage share(Optional<Database> external, DataOption data, Mode mode) {
        Optional<Database> running = external.isPresent()
                ? Optional.empty()
                : EmbeddedDatabase.running(DataDirectory.databaseIn(data.directory(mode)));
        return running.map(database -> new Storage(database, null, null)).orElseGet(() -> open(external, data, mode));
    }

    Database database() {
        return database;
    }

    Optional<Path> failureLog() {
        return Optional.ofNullable(directory).map(DataDirectory::failureLog);
    }

    @Override
    public void close() {
        try (DataDirectory unusedLast = directory;
                EmbeddedDatabase unusedFirst = embedded) {
            // The database stops before its directory is given up.
        }
    }
}
