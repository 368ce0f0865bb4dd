package interlab.cli.backup;

import interlab.Version;
import interlab.cli.database.Database;
import interlab.cli.database.Disk;
import interlab.cli.database.Schema;
import interlab.cli.database.Sql;
import interlab.cli.database.StartupException;
import interlab.platform.Digests;
import interlab.platform.Json;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;

/** Copies every table from one snapshot, so the portal can go on working. Files are rows too. */
public final class Backup {
    private Backup() {}

    /** The file appears whole or not at all. */
    public static Inventory take(Database database, boolean demo, Path file) {
        if (Files.exists(file) && !BackupFile.isOne(file)) {
            throw new StartupException(file + " exists and is no backup, so it is left alone. Choose another name.");
        }
        try (Connection connection = database.connect(database.owner())) {
            connection.setAutoCommit(false);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            connection.setReadOnly(true);
            int schema = Schema.version(connection);
            if (schema == 0) {
                throw new StartupException(
                        "Interlab has never run on " + database + ", so there is nothing to back up.");
            }
            // A temporary file is open to its owner alone.
            Path draft =
                    Files.createTempFile(Objects.requireNonNull(file.getParent()), "." + file.getFileName(), ".part");
            try {
                Inventory inventory = write(connection, schema, demo, draft);
                Disk.sync(draft);
                Disk.publish(draft, file);
                return inventory;
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (SQLException e) {
            throw Database.failure("Cannot read " + database, e);
        } catch (NoSuchFileException e) {
            throw new StartupException("The folder for " + file + " does not exist. Create it, or choose another.", e);
        } catch (IOException e) {
            throw StartupException.of("Cannot write " + file, e);
        }
    }

    private static Inventory write(Connection connection, int schema, boolean demo, Path draft)
            throws SQLException, IOException {
        Instant takenAt = Instant.now();
        List<Inventory.Table> tables = new ArrayList<>();
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
            for (String name : inOrderOfReference(connection)) {
                List<String> columns = Sql.column(
                        connection,
                        "select attname from pg_attribute where attrelid = quote_ident(?)::regclass and attnum > 0 and not attisdropped order by attnum",
                        name);
                Inventory.Table table = new Inventory.Table(name, columns, 0, "");
                zip.putNextEntry(new ZipEntry(table.entry()));
                MessageDigest digest = Digests.sha256();
                BufferedOutputStream out = new BufferedOutputStream(new DigestOutputStream(zip, digest));
                long rows = connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyOut("copy " + table.withColumns() + " to stdout", out);
                out.flush();
                tables.add(
                        new Inventory.Table(name, columns, rows, HexFormat.of().formatHex(digest.digest())));
            }
            Inventory inventory = new Inventory(Inventory.FORMAT, Version.CURRENT, schema, demo, takenAt, tables);
            zip.putNextEntry(new ZipEntry(Inventory.ENTRY));
            zip.write(Json.write(inventory).getBytes(StandardCharsets.UTF_8));
            return inventory;
        }
    }

    private static List<String> inOrderOfReference(Connection connection) throws SQLException {
        Set<String> ordered = new LinkedHashSet<>();
        for (String table : Sql.tables(connection)) {
            place(connection, table, ordered);
        }
        ordered.remove(Schema.HISTORY);
        return List.copyOf(ordered);
    }

    /** A table may refer to itself, since COPY checks references at its end. No two refer to each other. */
    private static void place(Connection connection, String table, Set<String> ordered) throws SQLException {
        if (!ordered.contains(table)) {
            for (String parent : Sql.column(
                    connection,
                    "select relname from pg_constraint c join pg_class p on p.oid = confrelid where conrelid = quote_ident(?)::regclass and confrelid != conrelid order by 1",
                    table)) {
                place(connection, parent, ordered);
            }
            ordered.add(table);
        }
    }
}
