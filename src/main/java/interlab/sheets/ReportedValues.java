package interlab.sheets;

import interlab.sheets.notation.Names;
import java.util.List;

/** Reads results that were typed into a form, by the same rules as those in a file. */
public final class ReportedValues {
    private ReportedValues() {}

    /** Reads one text, in which the property's own unit may follow the number. */
    public static ParsedValue parse(String text, String unit, DecimalMark mark) {
        return parseAll(List.of(text), unit, mark).get(0);
    }

    /** One answer per text. The texts together may settle the decimal mark. */
    public static List<ParsedValue> parseAll(List<String> texts, String unit, DecimalMark mark) {
        ValueParser parser = new ValueParser(mark, new DecimalEvidence(true, texts::forEach));
        return texts.stream()
                .map(text -> parser.parse(Names.plain(text).isEmpty() ? "" : text.strip(), false, typed -> unit))
                .toList();
    }
}
