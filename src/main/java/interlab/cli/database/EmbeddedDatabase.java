package interlab.cli.database;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;

/**
 * A durable PostgreSQL on loopback, behind a generated password. It registers no shutdown hook: the owner closes it
 * after its last transaction, and the next start deals with a server that a killed owner left.
 */
public final class EmbeddedDatabase implements AutoCloseable {
    private final DirectoryLock lock;
    private final Cluster cluster;
    private final Server server;
    private final int port;
    private final Watchdog watchdog;
    private boolean closed;

    private EmbeddedDatabase(Path directory, Programs programs, DirectoryLock lock) throws IOException {
        this.lock = lock;
        this.cluster = Cluster.openOrCreate(directory, programs);
        this.server = new Server(cluster.path(), programs);
        this.port = server.start();
        try {
            admitPortal(cluster.at(port));
        } catch (RuntimeException e) {
            server.stop();
            throw e;
        }
        this.watchdog = Watchdog.watch(server, port);
    }

    private static void admitPortal(Database database) {
        Database.Login portal = database.portal();
        try (Connection connection = database.connect(database.owner())) {
            if (Sql.column(connection, "select 1 from pg_roles where rolname = ?", portal.username())
                    .isEmpty()) {
                Sql.run(connection, "create role " + portal.username() + " login password '" + portal.password() + "'");
            }
        } catch (SQLException e) {
            throw Database.failure("Cannot create the portal's database role", e);
        }
    }

    /** The one that another process has running in the directory, if any. */
    public static Optional<Database> running(Path directory) {
        try {
            Cluster cluster = Cluster.in(directory.toRealPath());
            Server server = new Server(
                    cluster.path(),
                    Programs.in(Binaries.install(UserFolders.current().cache())));
            return server.isRunning() ? Optional.of(cluster.at(server.port())) : Optional.empty();
        } catch (IOException e) {
            throw StartupException.of("Cannot reach the database in " + directory, e);
        }
    }

    /**
     * Starts the database in the directory, creating both if need be.
     *
     * @throws StartupException if it cannot, or if the directory is in use
     */
    public static EmbeddedDatabase start(Path directory) {
        try {
            Programs programs =
                    Programs.in(Binaries.install(UserFolders.current().cache()));
            Disk.createPrivateDirectory(directory);
            DirectoryLock lock = DirectoryLock.tryAcquire(directory)
                    .orElseThrow(() -> new StartupException("The database in " + directory + " is in use."));
            try {
                return new EmbeddedDatabase(directory.toRealPath(), programs, lock);
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
        } catch (IOException e) {
            throw StartupException.of("Cannot start the database in " + directory, e);
        }
    }

    public Database database() {
        return cluster.at(port);
    }

    /** Stops the server and keeps its files. */
    @Override
    public synchronized void close() {
        // By a second call, the server on this directory may be someone else's.
        if (closed) {
            return;
        }
        closed = true;
        try (lock) {
            watchdog.dismiss();
            server.stop();
        } catch (IOException e) {
            throw StartupException.of("Cannot stop the database in " + cluster.path(), e);
        }
    }
}
