package interlab.cli;

import interlab.cli.database.EmbeddedDatabase;
import interlab.cli.database.StartupException;
import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;

/** One run of the portal: the directory, the database, then the framework, and on a signal the reverse. */
record Portal(Mode mode, Address address, String url) {

    void run(Path directory) {
        address.requireFree();
        try (OrderlyExit exit = OrderlyExit.arrange();
                DataDirectory data = DataDirectory.claim(directory, mode);
                EmbeddedDatabase database = EmbeddedDatabase.start(data.database())) {
            if (!exit.hasBegun()) {
                configure(database);
                runFramework(data.failureLog());
            }
        }
    }

    /** System properties outrank the environment, so no stray variable can turn a real portal into the demo. */
    private void configure(EmbeddedDatabase database) {
        System.setProperty("quarkus.datasource.jdbc.url", database.jdbcUrl());
        System.setProperty("quarkus.datasource.username", database.username());
        System.setProperty("quarkus.datasource.password", database.password());
        System.setProperty("quarkus.http.host", address.ip().getHostAddress());
        System.setProperty("quarkus.http.port", String.valueOf(address.port()));
        System.setProperty("interlab.demo", String.valueOf(mode == Mode.DEMO));
        System.setProperty("interlab.url", url);
    }

    private static void runFramework(Path failureLog) {
        Thread main = Thread.currentThread();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Quarkus.run(Announcement.class, (status, thrown) -> {
            if (thrown != null) {
                failure.set(thrown);
            } else if (!Thread.currentThread().equals(main)) {
                // Quarkus reports a signal here too. The main thread must return instead, to stop the database.
                System.exit(status);
            }
        });
        Throwable thrown = failure.get();
        if (thrown != null) {
            throw new StartupException(
                    "The portal could not start: " + causeInOneLine(thrown) + keep(thrown, failureLog), thrown);
        }
    }

    private static String causeInOneLine(Throwable thrown) {
        Throwable cause = thrown;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String message = cause.getMessage();
        return message == null || message.isBlank()
                ? cause.getClass().getSimpleName()
                : message.strip().replaceAll("\\s+", " ");
    }

    private static String keep(Throwable thrown, Path log) {
        try (PrintWriter writer = new PrintWriter(Files.newBufferedWriter(log))) {
            thrown.printStackTrace(writer);
            return " (details in " + log + ")";
        } catch (IOException e) {
            return "";
        }
    }
}
