package interlab.cli.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;

/** The PostgreSQL process on one cluster. */
final class Server {
    static final String HOST = "127.0.0.1";

    private static final String LOG = "postgres.log";
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration PAUSE = Duration.ofMillis(200);

    /** The workers of a killed server take a moment to notice, and another program may take a port that was free. */
    private static final Pattern PASSING_TROUBLE =
            Pattern.compile("pre-existing shared memory|lock file .* already exists|Address already in use");

    private final Path cluster;
    private final Programs programs;

    /** An argument that only this directory's server has. It follows a moved directory, and not a copied one. */
    private final String badge;

    Server(Path cluster, Programs programs) throws IOException {
        this.cluster = cluster;
        this.programs = programs;
        this.badge = "--cluster_name=interlab-" + Files.getAttribute(cluster, "unix:dev") + "-"
                + Files.getAttribute(cluster, "unix:ino");
    }

    /** Starts on a free port, and returns it. */
    int start() throws IOException {
        return start(Server::freePort);
    }

    void restartOn(int port) throws IOException {
        start(() -> port);
    }

    /** After a reboot the recorded process id may be anyone's, so the process has to show the badge. */
    boolean isRunning() throws IOException {
        try {
            return Files.readString(pidFile(), ISO_8859_1)
                    .lines()
                    .findFirst()
                    .filter(pid -> pid.matches("[0-9]{1,9}"))
                    .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                    .flatMap(process -> process.info().arguments())
                    .filter(arguments -> List.of(arguments).contains(badge))
                    .isPresent();
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    /** Of the server that is running. */
    int port() throws IOException {
        return Integer.parseInt(Files.readAllLines(pidFile(), ISO_8859_1).get(3));
    }

    /** An immediate stop loses nothing either: it only makes the next start replay the log. */
    void stop() throws IOException {
        for (String mode : List.of("fast", "immediate")) {
            if (!isRunning()
                    || programs.run("pg_ctl", cluster, List.of("stop", "--timeout=30", "--mode=" + mode))
                            .succeeded()) {
                return;
            }
        }
        throw new StartupException("The database in " + cluster + " does not stop. See " + log() + ".");
    }

    private int start(PortChoice choice) throws IOException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            stop();
            // Safe: PostgreSQL's shared memory still bars a second server while any process of the first lives.
            Files.deleteIfExists(pidFile());
            int port = choice.next();
            long logged = Files.exists(log()) ? Files.size(log()) : 0;
            Programs.Outcome outcome = programs.run(
                    "pg_ctl",
                    cluster,
                    List.of("start", "--timeout=600", "--log=" + LOG, "--options=" + settings(port)));
            if (outcome.succeeded()) {
                return port;
            }
            String account = logSince(logged) + outcome.output();
            if (!PASSING_TROUBLE.matcher(account).find() || System.nanoTime() - deadline > 0) {
                throw new StartupException(
                        "The database could not start: " + Programs.complaint(account) + " (details in " + log() + ")");
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    /** On the command line, where no edit of a configuration file can weaken them. */
    private String settings(int port) {
        return String.join(
                " ",
                badge,
                "--port=" + port,
                "--listen_addresses=" + HOST,
                "--unix_socket_directories=",
                "--fsync=on",
                "--synchronous_commit=on",
                "--full_page_writes=on",
                // On macOS a plain fsync leaves the data in the drive's cache.
                "--wal_sync_method=" + (UserFolders.ON_MAC_OS ? "fsync_writethrough" : "fdatasync"),
                "--log_checkpoints=off");
    }

    private String logSince(long offset) throws IOException {
        if (!Files.exists(log())) {
            return "";
        }
        try (InputStream in = Files.newInputStream(log())) {
            in.skipNBytes(offset);
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private Path pidFile() {
        return cluster.resolve("postmaster.pid");
    }

    private Path log() {
        return cluster.resolveSibling(LOG);
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getAllByName(HOST)[0])) {
            return socket.getLocalPort();
        }
    }

    private interface PortChoice {
        int next() throws IOException;
    }
}
