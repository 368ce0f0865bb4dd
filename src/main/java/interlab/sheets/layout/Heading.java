package interlab.sheets.layout;

import interlab.sheets.grid.Cell;
import interlab.sheets.layout.SheetMapping.Role;
import interlab.sheets.notation.Names;
import interlab.sheets.notation.Units;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a cell says if it is read as a column's heading.
 *
 * @param name the text without its unit
 * @param word the name as it is looked up among the {@link Synonyms}
 * @param role null for a heading that is no synonym, such as the name of a material
 * @param replicate the 2 in "Result 2"; otherwise 0
 */
record Heading(
        Cell cell,
        String name,
        String unit,
        String word,
        @Nullable Role role,
        int replicate) {
    private static final int MAX_LENGTH = 200;
    private static final Pattern UNIT = Pattern.compile("(.+?) ?(?:\\((.+)\\)|\\[(.+)]|(?:,| in| /) (.+)| (\\S+))");
    private static final Pattern PUNCTUATION = Pattern.compile("[ _.:#*°№()-]+");
    private static final Pattern CAMEL = Pattern.compile("(?<=[a-z]{3})(?=[A-Z])");
    private static final Pattern FILLER =
            Pattern.compile("^(?:test|your) (?=\\D)|(?: ?id| no| nr| n| num| number| code| name)+$");
    private static final Pattern NUMBERED = Pattern.compile(
            "(?:results?|rep|repl|replicate|repeat|repetition|run|trial|test|value"
                    + "|measurement|determination|det|reading|specimen)(?: no)? ?(\\d{1,3}|(?<= )[a-h])|(\\d{1,3})(?:st|nd|rd|th)(?: .*)?");

    static Heading of(Cell cell) {
        String text = cell.text().length() > MAX_LENGTH ? "" : Names.plain(cell.text());
        String name = text;
        String unit = "";
        Matcher split = UNIT.matcher(text);
        if (split.matches()) {
            int group = 2;
            while (split.group(group) == null) {
                group++;
            }
            // "Material A" and "Lab (N)" have names that happen to spell units.
            String tail = split.group(group);
            boolean bracketed = group <= 3;
            if (Units.isFamiliar(tail) && (bracketed || !tail.matches("\\p{L}\\p{L}?\\d?"))) {
                name = split.group(1);
                unit = tail;
            } else if (bracketed && Synonyms.role(word(split.group(1))) != null && !tail.matches("\\d+")) {
                return of(cell, split.group(1), "");
            } else if (bracketed && NUMBERED.matcher(word(split.group(1))).matches()) {
                return of(cell, split.group(1), "");
            }
        }
        return of(cell, name, unit);
    }

    private static Heading of(Cell cell, String name, String unit) {
        String word = word(name);
        Matcher numbered = NUMBERED.matcher(word);
        if (numbered.matches()) {
            int replicate = Replicates.number(numbered.group(numbered.group(1) == null ? 2 : 1));
            return new Heading(cell, name, unit, word, Role.RESULT, replicate);
        }
        return new Heading(cell, name, unit, word, Synonyms.role(word), 0);
    }

    private static String word(String name) {
        String spaced = PUNCTUATION
                .matcher(Names.key(CAMEL.matcher(name).replaceAll(" ")))
                .replaceAll(" ")
                .strip();
        String bare = FILLER.matcher(spaced).replaceAll("");
        return Synonyms.role(spaced) == null && Synonyms.role(bare) != null ? bare : spaced;
    }

    Heading as(@Nullable Role other) {
        return new Heading(cell, name, unit, word, other, 0);
    }

    int column() {
        return cell.column();
    }

    /** Whether its column says whose results stand in a row. */
    boolean isKey() {
        return role == Role.LABORATORY || role == Role.SAMPLE || role == Role.REPLICATE || role == Role.PROPERTY;
    }
}
