package interlab.cli;

import interlab.cli.database.Database;
import interlab.cli.database.Schema;
import interlab.cli.database.StartupException;
import interlab.cli.settings.PortalSettings;
import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/** One run of the portal: the database, its schema, then the framework, and on a signal the reverse. */
record Portal(Mode mode, Address address, PortalSettings settings) {
    void run(DataOption data) {
        address.requireFree();
        try (OrderlyExit exit = OrderlyExit.arrange();
                Storage storage = Storage.open(settings.database(), data, mode)) {
            Schema schema = new Schema(storage.database());
            schema.migrate();
            if (schema.portalCanRewriteHistory()) {
                System.err.println(
                        "interlab: The database role " + storage.database().portal()
                                + " could change audit entries and filed reports. Give the tables an owner of their own with INTERLAB_DB_OWNER_USERNAME.");
            }
            if (!exit.hasBegun()) {
                configure(storage.database());
                runFramework(storage.failureLog());
            }
        }
    }

    /** System properties outrank the environment, so no stray variable can turn a real portal into the demo. */
    private void configure(Database database) {
        Map<String, String> properties = new HashMap<>(settings.properties());
        properties.put("quarkus.datasource.jdbc.url", database.jdbcUrl());
        properties.put("quarkus.datasource.username", database.portal().username());
        properties.put("quarkus.datasource.password", database.portal().password());
        Database.DRIVER_SETTINGS.forEach(
                (name, value) -> properties.put("quarkus.datasource.jdbc.additional-jdbc-properties." + name, value));
        properties.put("quarkus.http.host", address.ip().getHostAddress());
        properties.put("quarkus.http.port", String.valueOf(address.port()));
        properties.put("interlab.demo", String.valueOf(mode == Mode.DEMO));
        // The framework would take a "$" in a password for part of an expression.
        properties.forEach((name, value) -> System.setProperty(name, value.replace("$", "\\$")));
    }

    private static void runFramework(Optional<Path> failureLog) {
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
                    "The portal could not start: " + causeInOneLine(thrown)
                            + failureLog.map(log -> keep(thrown, log)).orElse(""),
                    thrown);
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
