package interlab.cli.backup;

import interlab.cli.database.Database;
import interlab.cli.database.Schema;
import interlab.cli.database.Sql;
import interlab.cli.database.StartupException;
import interlab.mail.OutgoingMail;
import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import org.postgresql.PGConnection;

/** Builds the tables as they were at the backup's version, fills them in one transaction, and then migrates. */
public final class Restore {
    /** A portal that was started and never set up leaves rows in these alone. */
    private static final Set<String> INCIDENTAL = Set.of(Schema.HISTORY, "link", "link_token", "throttle", "kept_form");

    private Restore() {}

    public static void into(Database database, BackupFile backup) {
        Inventory inventory = backup.inventory();
        Schema schema = new Schema(database);
        try (Connection connection = database.connect(database.owner())) {
            if (inventory.schema() > schema.latest()) {
                throw new StartupException("The backup was made by Interlab " + inventory.interlab()
                        + ", which is later than this one. Restore it with that version.");
            }
            connection.setAutoCommit(false);
            clear(connection, database);
            connection.commit();
            schema.migrateTo(inventory.schema());
            for (Inventory.Table table : inventory.tables()) {
                load(connection, table, backup);
            }
            holdBackMail(connection);
            connection.commit();
        } catch (SQLException | IOException e) {
            throw Database.failure("Nothing was restored to " + database, e);
        }
        schema.migrate();
    }

    /** Removes an empty schema, which may be of another version than the backup. */
    private static void clear(Connection connection, Database database) throws SQLException {
        List<String> tables = Sql.tables(connection);
        for (String table : tables) {
            boolean foreign = !tables.contains(Schema.HISTORY);
            if (foreign
                    || (!INCIDENTAL.contains(table)
                            && !Sql.column(connection, "select 1 from " + Sql.quoted(table) + " limit 1")
                                    .isEmpty())) {
                throw new StartupException("The target already holds data (in the table " + table
                        + "), so nothing was restored. Restore into a new directory or an empty database.");
            }
        }
        // Another role's sessions show no start, and this command's own may linger for a moment.
        if (!Sql.column(
                        connection,
                        "select 1 from pg_stat_activity where datname = current_database() and starts_with(application_name, 'interlab') and pid != pg_backend_pid() and (backend_start is null or backend_start < now() - interval '2 seconds')")
                .isEmpty()) {
            throw new StartupException("A portal is running on " + database + ". Stop it, then restore.");
        }
        for (String table : tables) {
            Sql.run(connection, "drop table " + Sql.quoted(table) + " cascade");
        }
        Sql.run(connection, "drop function if exists refuse_change");
    }

    private static void load(Connection connection, Inventory.Table table, BackupFile backup)
            throws SQLException, IOException {
        try (InputStream rows = backup.rows(table)) {
            connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("copy " + table.withColumns() + " from stdin", rows);
        }
        for (String column : Sql.column(
                connection,
                "select attname from pg_attribute where attrelid = quote_ident(?)::regclass and attidentity != ''",
                table.name())) {
            Sql.column(
                    connection,
                    "select setval(pg_get_serial_sequence(quote_ident(?), ?), max(" + Sql.quoted(column) + ")) from "
                            + Sql.quoted(table.name()),
                    table.name(),
                    column);
        }
    }

    /** A coordinator can send such a mail again from the study's Mail page. */
    private static void holdBackMail(Connection connection) throws SQLException {
        Sql.column(
                connection,
                "update outgoing_mail set state = 'FAILED', last_error = ? where state = 'WAITING' returning id",
                OutgoingMail.HELD_BACK);
        Sql.run(connection, "insert into restoration (at) values (now())");
    }
}
