package interlab.practices;

import interlab.documents.Table;
import interlab.documents.Text;
import interlab.statistics.ConfidenceInterval;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a table of figures, each followed by its 95 % confidence interval. */
public final class IntervalTable {
    private final List<Table.Column> columns = new ArrayList<>();
    private final List<List<Table.Entry>> rows = new ArrayList<>();
    private boolean gaps;

    /** @param figures their headers, in {@link Text#notation} */
    public IntervalTable(String subject, String... figures) {
        columns.add(Table.Column.words(subject));
        for (String figure : figures) {
            columns.add(new Table.Column(Text.notation(figure), true));
            columns.add(Table.Column.figures("95 % interval"));
        }
    }

    public IntervalTable row(String name) {
        rows.add(new ArrayList<>(Table.row(name)));
        return this;
    }

    /** Adds to the last row. */
    public IntervalTable with(Rounding places, @Nullable BigDecimal figure, @Nullable ConfidenceInterval interval) {
        gaps |= interval == null;
        rows.get(rows.size() - 1).addAll(Table.row(places.show(figure), show(interval, places)));
        return this;
    }

    /** With more places only where the lower end would otherwise show as zero. */
    public static String show(@Nullable ConfidenceInterval interval, Rounding places) {
        if (interval == null) {
            return Rounding.MISSING;
        }
        Rounding ends = places.showing(1, Stream.of(interval.low()));
        return ends.show(interval.low()) + " to " + ends.show(interval.high());
    }

    /** Empty without rows. */
    public Optional<Table> table(Text caption, String... ownNotes) {
        List<Text> notes = new ArrayList<>(List.of(Text.plain(
                "Each figure is an estimate. Its interval holds the true value, which a study of unlimited size would find, with 95 % confidence."
                        + (gaps ? " A figure that is missing or zero has no interval." : ""))));
        Stream.of(ownNotes).map(Text::notation).forEach(notes::add);
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Table(caption, List.copyOf(columns), List.copyOf(rows), notes));
    }
}
