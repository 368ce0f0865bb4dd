package interlab.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table whose first column names the row. The caption may be empty.
 *
 * @param footRows how many of the last rows are no data, such as critical values, and are ruled off
 */
public record Table(Text caption, List<Column> columns, List<List<Entry>> rows, List<Text> notes, int footRows)
        implements Block {
    public Table(Text caption, List<Column> columns, List<List<Entry>> rows, List<Text> notes) {
        this(caption, columns, rows, notes, 0);
    }

    public record Column(Text header, boolean numeric) {
        public static Column words(String header) {
            return new Column(Text.plain(header), false);
        }

        public static Column figures(String header) {
            return new Column(Text.plain(header), true);
        }
    }

    public record Entry(String text, Mark mark, @Nullable Origin origin) {
        public static Entry of(String text) {
            return new Entry(text, Mark.NONE, null);
        }
    }

    public static List<Entry> row(String... texts) {
        return Stream.of(texts).map(Entry::of).toList();
    }

    public boolean footStartsAt(int row) {
        return row > 0 && row == rows.size() - footRows;
    }

    /** Explains the marks that occur in this table, or is empty when none does. */
    public String legend() {
        return Mark.legend(rows.stream().flatMap(List::stream).map(Entry::mark));
    }

    /** The row with one entry for each column: a short row is filled with blanks. */
    public List<Entry> filled(List<Entry> row) {
        if (row.size() > columns.size()) {
            throw new IllegalArgumentException(
                    "A row of %d entries does not fit %d columns".formatted(row.size(), columns.size()));
        }
        List<Entry> entries = new ArrayList<>(row);
        while (entries.size() < columns.size()) {
            entries.add(Entry.of(""));
        }
        return entries;
    }
}
