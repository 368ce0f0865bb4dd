package interlab.documents;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table whose first column names the row. The caption may be empty. */
public record Table(Text caption, List<Column> columns, List<List<Entry>> rows, List<Text> notes) implements Block {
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
}
