package interlab.documents.pdf;

import interlab.documents.Mark;
import interlab.documents.Table;
import interlab.documents.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * How wide a column's text wants to be, without padding.
 *
 * @param least keeps figures and ordinary words whole
 * @param entries puts each entry on one line
 * @param header puts the header on one line
 */
record ColumnNeed(int index, boolean numeric, double least, double entries, double header) {
    /** Beyond this an entry is prose, or a word is an address or a hash, and may be wrapped. */
    private static final double LONGEST_UNBROKEN = 110;

    private static final double WIDEST_FIGURE = 280;
    private static final double NARROWEST_PROSE = 72;
    private static final double SIGN = 6;

    static List<ColumnNeed> of(Table table, Style style) {
        List<ColumnNeed> needs = new ArrayList<>();
        for (Table.Column column : table.columns()) {
            needs.add(ofHeader(needs.size(), column, style.bold()));
        }
        for (List<Table.Entry> row : table.rows()) {
            List<Table.Entry> entries = table.filled(row);
            needs.replaceAll(need -> need.with(entries.get(need.index), style));
        }
        return needs;
    }

    ColumnNeed scaled(double factor) {
        return new ColumnNeed(index, numeric, least * factor, entries * factor, header * factor);
    }

    private static ColumnNeed ofHeader(int index, Table.Column column, Style style) {
        List<Glyph> glyphs = Glyphs.of(column.header(), style);
        double whole = Line.widest(LineBreaker.wrap(glyphs, Double.MAX_VALUE));
        double least = Math.max(LineBreaker.longestWord(glyphs), whole / 2.5);
        return new ColumnNeed(index, column.numeric(), Math.min(least, LONGEST_UNBROKEN), 0, whole);
    }

    private ColumnNeed with(Table.Entry entry, Style style) {
        List<Glyph> glyphs =
                Glyphs.of(Text.plain(TableRow.textOf(entry, numeric)), TableRow.styleOf(entry.mark(), style));
        double sign = numeric || entry.mark() == Mark.NONE ? 0 : SIGN;
        double whole = Line.widest(LineBreaker.wrap(glyphs, Double.MAX_VALUE)) + sign;
        double word = LineBreaker.longestWord(glyphs) + sign;
        double unbroken = numeric
                ? Math.min(whole <= LONGEST_UNBROKEN ? whole : word, WIDEST_FIGURE)
                : Math.min(word, LONGEST_UNBROKEN);
        double needed = Math.max(unbroken, Math.min(whole, NARROWEST_PROSE));
        return new ColumnNeed(index, numeric, Math.max(least, needed), Math.max(entries, whole), header);
    }
}
