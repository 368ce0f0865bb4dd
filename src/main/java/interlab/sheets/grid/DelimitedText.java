package interlab.sheets.grid;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** CSV, TSV and cells pasted from a spreadsheet. */
final class DelimitedText {
    /** In order of preference: a comma also occurs within numbers. */
    private static final List<String> SEPARATORS = List.of("\t", ";", ",", "|");

    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[,;\t ]*+(?=[\r\n])");
    private static final Pattern ONE_VALUE = Pattern.compile("[^\t;,|]*+|[^\t;,|]*\\d,[\\d,]++[^\t;,|]*+");
    private static final int SAMPLE = 32_768;

    private DelimitedText() {}

    static Grid read(String text, Budget budget) {
        Matcher declared = DECLARED.matcher(text);
        String body = declared.lookingAt() ? text.substring(declared.end()) : text;
        String separator = declared.lookingAt() ? declared.group(1) : likeliestSeparator(text);
        refuseExcess(body, separator.charAt(0));
        Grid.Builder grid = new Grid.Builder("", separator, budget);
        if (body.indexOf('"') < 0) {
            split(body, separator.charAt(0), grid);
        } else {
            parse(body, separator, grid);
        }
        return grid.build();
    }

    /** Without quotation marks there is nothing to parse, and splitting takes half the time. */
    private static void split(String text, char separator, Grid.Builder grid) {
        int row = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            row++;
            for (int from = 0, column = 0; from < line.length(); column++) {
                int found = line.indexOf(separator, from);
                int to = found < 0 ? line.length() : found;
                grid.add(row, column, cell(line.substring(from, to).strip()));
                from = to + 1;
            }
        }
    }

    private static void parse(String text, String separator, Grid.Builder grid) {
        int row = 0;
        try (CSVParser parser = CSVParser.parse(text, format(separator).get())) {
            for (CSVRecord fields : parser) {
                row++;
                for (int column = 0; column < fields.size(); column++) {
                    grid.add(row, column, cell(fields.get(column)));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new UnreadableFileException(
                    "A quotation mark in row " + (row + 1) + " is never closed. Remove it or add the closing one.");
        }
    }

    private static CellText cell(String field) {
        return CellText.of(FormulaGuard.remove(field));
    }

    /** Counting costs a fraction of parsing, so a file far too large is refused at once. One row is the header. */
    private static void refuseExcess(String text, char separator) {
        int lines = 0;
        int rows = 0;
        int cells = 0;
        int column = 0;
        int filled = 0;
        boolean inField = false;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : '\n';
            if (c == '\n' || c == '\r') {
                lines++;
                rows += filled > 1 ? 1 : 0;
                cells += filled;
                column = 0;
                filled = 0;
                inField = false;
            } else if (c == separator) {
                inField = false;
                if (++column > Budget.LAST_COLUMN) {
                    throw UnreadableFileException.tooManyCells();
                }
            } else if (!inField && c > ' ' && c != '"') {
                inField = true;
                filled++;
            }
        }
        if (rows - 1 > Budget.MAX_RESULTS || lines > Budget.LAST_ROW || cells > Budget.MAX_CELLS) {
            throw UnreadableFileException.tooManyResults();
        }
    }

    /** The separator that leaves the most fields with nothing more to split. */
    private static String likeliestSeparator(String text) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE));
        String best = ",";
        long most = 0;
        for (String separator : SEPARATORS) {
            long fields = cleanFields(sample, separator);
            if (fields > most) {
                most = fields;
                best = separator;
            }
        }
        return best;
    }

    private static long cleanFields(String sample, String separator) {
        CSVFormat cutShort = format(separator).setLenientEof(true).get();
        try (CSVParser parser = CSVParser.parse(sample, cutShort)) {
            return parser.stream()
                    .filter(fields -> fields.size() > 1)
                    .flatMap(fields -> Arrays.stream(fields.values()))
                    .filter(field ->
                            field.length() < 200 && ONE_VALUE.matcher(field).matches())
                    .count();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static CSVFormat.Builder format(String separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true);
    }
}
