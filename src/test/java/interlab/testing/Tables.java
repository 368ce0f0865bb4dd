package interlab.testing;

import interlab.cli.database.Database;
import interlab.cli.database.EmbeddedDatabase;
import interlab.cli.database.Sql;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a database holds, read by SQL and not by the backup's own code. */
public final class Tables {
    private Tables() {}

    /** Each table's number of rows and a digest of them, apart from the records of migrations and restores. */
    public static Map<String, String> of(Database database) throws SQLException {
        Map<String, String> tables = new TreeMap<>();
        try (Connection connection = database.connect(database.owner())) {
            for (String table : Sql.tables(connection)) {
                tables.put(
                        table,
                        Sql.column(
                                        connection,
                                        "select count(*) || ' ' || coalesce(md5(string_agg(md5(t::text), '' order by md5(t::text))), '') from "
                                                + Sql.quoted(table) + " t")
                                .get(0));
            }
        }
        tables.keySet().removeAll(List.of("flyway_schema_history", "restoration"));
        return tables;
    }

    public static Map<String, String> in(Path data) throws SQLException {
        try (EmbeddedDatabase stopped = EmbeddedDatabase.start(data.resolve("database"))) {
            return of(stopped.database());
        }
    }
}
