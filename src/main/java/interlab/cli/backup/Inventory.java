package interlab.cli.backup;

import interlab.cli.database.Sql;
import interlab.platform.Words;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What a backup holds. It is the file's last entry, so a backup that was cut short has none.
 *
 * @param schema the version of the tables
 * @param demo whether it is of the demo, whose data must never become a real portal's
 * @param tables each after those that it refers to
 */
public record Inventory(int format, String interlab, int schema, boolean demo, Instant takenAt, List<Table> tables) {
    static final int FORMAT = 1;
    static final String ENTRY = "backup.json";

    /** Its rows are an entry in PostgreSQL's COPY text format. */
    record Table(String name, List<String> columns, long rows, String sha256) {
        String entry() {
            return "tables/" + name + ".copy";
        }

        String withColumns() {
            return Sql.quoted(name) + columns.stream().map(Sql::quoted).collect(Collectors.joining(", ", " (", ")"));
        }
    }

    public String summary() {
        return Words.count(rows("study"), "study") + ", " + Words.count(rows("stored_file"), "file") + " and "
                + Words.count(tables.stream().mapToLong(Table::rows).sum(), "row") + " in all";
    }

    private long rows(String table) {
        return tables.stream()
                .filter(each -> each.name.equals(table))
                .mapToLong(Table::rows)
                .sum();
    }
}
