package interlab.testing;

import interlab.cli.database.Database;
import interlab.cli.database.EmbeddedDatabase;
import interlab.cli.database.Sql;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;

/** A PostgreSQL that is not the portal's own, prepared by docker/database.sql. */
public final class ExternalDatabase implements AutoCloseable {
    /** With what a shell, a URL and the framework's configuration would each misread. */
    public static final String PASSWORD = "p@ss ${word}/$$\\&";

    private final EmbeddedDatabase server = EmbeddedDatabase.start(
            Path.of("target", "portals", UUID.randomUUID().toString()));

    public ExternalDatabase() throws IOException, SQLException {
        Database admin = server.database();
        try (Connection connection = admin.connect(admin.owner())) {
            Sql.run(connection, "drop role interlab_portal");
            for (String line : Files.readAllLines(Path.of("docker/database.sql"))) {
                if (line.startsWith("create")) {
                    Sql.run(connection, line.replaceAll(":'\\w+'", Matcher.quoteReplacement("'" + PASSWORD + "'")));
                }
            }
            Sql.run(connection, "create database spare owner interlab_owner");
        }
    }

    /** {@code name} is "interlab" or "spare". */
    public Database database(String name) {
        return new Database(
                server.database().jdbcUrl().replaceFirst("postgres$", name),
                new Database.Login("interlab_owner", PASSWORD),
                new Database.Login("interlab_portal", PASSWORD));
    }

    public Map<String, String> settings(String name) {
        return new HashMap<>(Map.of(
                "INTERLAB_DB_URL",
                database(name).toString(),
                "INTERLAB_DB_USERNAME",
                "interlab_portal",
                "INTERLAB_DB_PASSWORD",
                PASSWORD,
                "INTERLAB_DB_OWNER_USERNAME",
                "interlab_owner",
                "INTERLAB_DB_OWNER_PASSWORD",
                PASSWORD));
    }

    @Override
    public void close() {
        server.close();
    }
}
