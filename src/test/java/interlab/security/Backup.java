package interlab.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import interlab.testing.Site;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Every column of every table at one moment, which is all that a backup holds. */
record Backup(Map<String, String> tables) {

    static Backup of(Site site) throws SQLException, IOException {
        Map<String, String> tables = new TreeMap<>();
        for (String table : site.sql("select tablename from pg_tables where schemaname = current_schema")) {
            tables.put(table, String.join("\n", site.sql("select t::text from \"" + table + "\" t")));
        }
        return new Backup(tables);
    }

    /** The tables that have the text as it is, in Base64, or as bytes, which PostgreSQL prints in hexadecimal. */
    List<String> holding(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        List<String> forms = List.of(
                text,
                HexFormat.of().formatHex(bytes),
                Base64.getEncoder().withoutPadding().encodeToString(bytes));
        return tables.keySet().stream()
                .filter(table -> forms.stream().anyMatch(tables.get(table)::contains))
                .toList();
    }
}
