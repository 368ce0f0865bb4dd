package interlab.mapping;

import interlab.forms.Form;
import interlab.sheets.DecimalMark;
import interlab.sheets.layout.SheetMapping;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How to read one file.
 *
 * @param tables empty to let the reader recognize the layout
 */
public record Directions(DecimalMark mark, List<SheetMapping> tables) {
    public static final Directions NONE = new Directions(DecimalMark.DETECT, List.of());

    public Directions withMark(Form form) {
        return new Directions(
                form.valid(form.choice("decimalMark", DecimalMark.class, "Say which sign you use for decimals.")),
                tables);
    }

    /** Replaces the table at this position, or adds one past the end. */
    Directions with(int position, SheetMapping table) {
        List<SheetMapping> changed = new ArrayList<>(tables);
        if (position < changed.size()) {
            changed.set(position, table);
        } else {
            changed.add(table);
        }
        return new Directions(mark, changed);
    }

    Directions without(int position) {
        return new Directions(
                mark,
                IntStream.range(0, tables.size())
                        .filter(i -> i != position)
                        .mapToObj(tables::get)
                        .toList());
    }
}
