package interlab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The published glucose example: E691-99 Tables 1 and 11. */
public final class Glucose {
    public static final List<String> MATERIALS = List.of("A", "B", "C", "D", "E");

    private static final Map<String, String> RESULTS = rows("/examples/glucose.csv").stream()
            .collect(Collectors.toMap(row -> row.get(0) + row.get(1) + row.get(2), row -> row.get(3)));

    private Glucose() {}

    /** The laboratory is the table's, from 1 to 8. */
    public static String result(int laboratory, String material, int replicate) {
        return RESULTS.get(laboratory + material + replicate);
    }

    /** Finds each material's row in the text. The table was computed from rounded intermediate figures. */
    public static void assertTable11In(String text) {
        for (List<String> row : rows("/e691/table-11.csv")) {
            Matcher printed = Pattern.compile("\\b" + row.get(0) + " (\\d+\\.\\d{4})" + " (\\d+\\.\\d+)".repeat(5))
                    .matcher(text);
            assertThat(printed.find()).as("the row of material %s", row.get(0)).isTrue();
            for (int column = 1; column <= 6; column++) {
                assertThat(new BigDecimal(printed.group(column)))
                        .isCloseTo(
                                new BigDecimal(row.get(column)),
                                within(new BigDecimal(column <= 4 ? "0.0002" : "0.01")));
            }
        }
    }

    private static List<List<String>> rows(String resource) {
        try (InputStream in = Glucose.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .skip(1)
                    .map(line -> List.of(line.split(",", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
