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
    private static final Pattern BRACKETED = Pattern.compile("(.+?) ?[(\\[](.+)[)\\]]");

    /** Without brackets it takes more to be a unit: "Material A" is not in amperes. */
    private static final Pattern TRAILING = Pattern.compile("(.+?)(?:(?:,| in| /) (.+)| (\\S*[/%]\\S*|pp[mbt]|psi))");

    private static final Pattern PUNCTUATION = Pattern.compile("[ _.:#*°№()-]+");
    private static final Pattern CAMEL = Pattern.compile("(?<=[a-z]{3})(?=[A-Z])");
    private static final Pattern FILLER =
            Pattern.compile("^(?:test|your) (?=\\D)|(?: ?id| no| nr| n| num| number| code| name)+$");
    private static final Pattern NUMBERED =
            Pattern.compile("(?:results?|rep|repl|replicate|repeat|repetition|run|trial|test|value"
                    + "|measurement|determination|det|reading|specimen)(?: no)? ?(\\d{1,3}|(?<= )[a-h])"
                    + "|(\\d{1,3})(?:st|nd|rd|th)(?: .*)?");

    static Heading of(Cell cell) {
        String text = cell.text().length() > MAX_LENGTH ? "" : Names.plain(cell.text());
        Matcher bracketed = BRACKETED.matcher(text);
        if (bracketed.matches()) {
            String unit = Units.isFamiliar(bracketed.group(2)) ? bracketed.group(2) : "";
            Heading bare = of(cell, bracketed.group(1), unit);
            // "Result (final)" is a result, but "Result (2)" and "Steel (annealed)" are whole names.
            if (!unit.isEmpty() || (bare.role() != null && !bracketed.group(2).matches("\\d+"))) {
                return bare;
            }
        }
        Matcher trailing = TRAILING.matcher(text);
        if (trailing.matches()) {
            String unit = trailing.group(trailing.group(2) == null ? 3 : 2);
            if (Units.isFamiliar(unit)) {
                return of(cell, trailing.group(1), unit);
            }
        }
        return of(cell, text, "");
    }

    /** A label or property of the study, whatever else its name resembles. */
    static Heading verbatim(Cell cell) {
        return new Heading(cell, cell.text(), "", Names.key(cell.text()), null, 0);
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
        return role != null && role.isKey();
    }
}
