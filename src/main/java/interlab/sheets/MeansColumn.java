package interlab.sheets;

import interlab.sheets.grid.Cell;
import interlab.sheets.notation.Names;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The columns of a table of means, with the headings that stand for them once spaces and signs are dropped. */
enum MeansColumn {
    MATERIAL("(material|sample)s?(name|id|no|number|code)?"),
    X(mean("x")),
    SE_X(error("x")),
    Y(mean("y")),
    SE_Y(error("y"));

    private final String headings;

    MeansColumn(String headings) {
        this.headings = headings;
    }

    private static String mean(String method) {
        return "(mean|average)?(of)?(method)?" + method + "(mean|average)?";
    }

    private static String error(String method) {
        String error = "(se|sem|stderr|stderror|standarderror)";
        return error + "(of)?(method)?" + method + "|(method)?" + method + error;
    }

    /** What stands in brackets may be the method, as in "SE (X)", or a unit. */
    static Optional<MeansColumn> of(Cell heading) {
        String text = Names.key(heading.text());
        return Stream.of(text, text.replaceFirst("[(\\[][^(\\[]*$|,.*| in .*", ""))
                .map(words -> words.replaceAll("[^\\p{L}\\p{N}]+", ""))
                .flatMap(word -> Arrays.stream(values()).filter(column -> word.matches(column.headings)))
                .findFirst();
    }

    String heading() {
        return name().toLowerCase(Locale.ROOT);
    }
}
