package interlab.cli.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** The tables, which Flyway keeps up to date, and what the portal's role may do with them. */
public record Schema(Database database) {
    public static final String HISTORY = "flyway_schema_history";

    /** Held on to, since a logger that nobody holds forgets its level. */
    private static final java.util.logging.Logger FLYWAY_LOG = java.util.logging.Logger.getLogger("org.flywaydb");

    private static final long GRANTING = 0x696c6162;

    /** Brings it to this version of Interlab. Several nodes may do so at once. */
    public void migrate() {
        migrate(configuration());
        grant();
    }

    /** No further than a backup's version. */
    public void migrateTo(int version) {
        migrate(configuration().target(Integer.toString(version)));
    }

    /** The newest that this version of Interlab knows. */
    public int latest() {
        return Stream.of(configuration().load().info().all())
                .filter(migration -> migration.getState().isResolved())
                .map(MigrationInfo::getVersion)
                .mapToInt(version -> version.getMajor().intValue())
                .max()
                .orElseThrow();
    }

    /** 0 where Interlab has never run. */
    public static int version(Connection connection) throws SQLException {
        return Sql.tables(connection).contains(HISTORY)
                ? Integer.parseInt(Sql.column(
                                connection, "select coalesce(max(version::int), 0) from " + HISTORY + " where success")
                        .get(0))
                : 0;
    }

    private void migrate(FluentConfiguration configuration) {
        try (Connection connection = database.connect(database.owner())) {
            if (version(connection) > latest()) {
                throw new StartupException(
                        "The database " + database
                                + " belongs to a later version of Interlab. Run that version, or restore a backup from before the upgrade.");
            }
            configuration.load().migrate();
        } catch (SQLException | FlywayException e) {
            Throwable cause = e.getCause() instanceof SQLException sql ? sql : e;
            throw Database.failure(
                    "Cannot set up the tables in " + database + " as " + database.owner(),
                    new Exception(cause.getMessage(), e));
        }
    }

    private FluentConfiguration configuration() {
        FLYWAY_LOG.setLevel(java.util.logging.Level.SEVERE);
        return Flyway.configure(Schema.class.getClassLoader())
                .dataSource(
                        database.jdbcUrl(),
                        database.owner().username(),
                        database.owner().password())
                .jdbcProperties(Database.DRIVER_SETTINGS);
    }

    /** A table that only grows is known by its trigger, so a new one cannot be forgotten here. */
    private void grant() {
        if (database.portal().username().equals(database.owner().username())) {
            return;
        }
        String role = Sql.quoted(database.portal().username());
        try (Connection connection = database.connect(database.owner())) {
            connection.setAutoCommit(false);
            Sql.column(connection, "select pg_advisory_xact_lock(" + GRANTING + ")");
            List<String> growing = Sql.column(
                    connection, "select tgrelid::regclass::text from pg_trigger where tgname = 'only_grows'");
            for (String table : Sql.tables(connection)) {
                Sql.run(connection, "revoke all on " + Sql.quoted(table) + " from " + role);
                if (!table.equals(HISTORY)) {
                    Sql.run(
                            connection,
                            "grant select, insert" + (growing.contains(table) ? "" : ", update, delete") + " on "
                                    + Sql.quoted(table) + " to " + role);
                }
            }
            connection.commit();
        } catch (SQLException e) {
            throw Database.failure("Cannot give " + database.portal() + " its rights in " + database, e);
        }
    }

    /** True of an owner or a superuser, whom no grant holds back. Also proves that the portal can sign in. */
    public boolean portalCanRewriteHistory() {
        try (Connection connection = database.connect(database.portal())) {
            return Sql.column(connection, "select has_table_privilege('audit_entry', 'update, delete, truncate')")
                    .contains("t");
        } catch (SQLException e) {
            throw Database.failure("The role " + database.portal() + " cannot use " + database, e);
        }
    }
}
