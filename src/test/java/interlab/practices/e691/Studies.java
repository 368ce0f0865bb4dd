package interlab.practices.e691;

import static java.nio.charset.StandardCharsets.UTF_8;

import interlab.documents.Block;
import interlab.documents.Table;
import interlab.practices.Datum;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Data for the tests, and ways to read what comes back. */
public final class Studies {
    private Studies() {}

    static List<Datum> glucose() {
        return example("glucose");
    }

    /** E691-99, 20.1.4. */
    static List<Datum> correctedGlucose() {
        return glucose().stream()
                .map(result -> result.text().equals("148.30")
                        ? new Datum("4", "C", 2, "138.30", new BigDecimal("138.30"), false, "148.30")
                        : result)
                .toList();
    }

    static List<Datum> pentosans() {
        return example("pentosans");
    }

    /** One text of results for each of the laboratories 1, 2, 3 and so on. */
    public static List<Datum> material(String name, String... cells) {
        List<Datum> results = new ArrayList<>();
        for (int laboratory = 1; laboratory <= cells.length; laboratory++) {
            int replicate = 1;
            for (String text : cells[laboratory - 1].split(" ", -1)) {
                results.add(datum(String.valueOf(laboratory), name, replicate++, text));
            }
        }
        return results;
    }

    static Datum datum(String laboratory, String material, int replicate, String text) {
        return new Datum(
                laboratory, material, replicate, text, text.startsWith("<") ? null : new BigDecimal(text), false, null);
    }

    public static List<Datum> excluding(List<Datum> results, Predicate<Datum> excluded) {
        return results.stream()
                .map(r -> new Datum(
                        r.laboratory(),
                        r.material(),
                        r.replicate(),
                        r.text(),
                        r.value(),
                        excluded.test(r),
                        r.correctedFrom()))
                .toList();
    }

    static PropertyData property(List<Datum> results) {
        return new PropertyData("Glucose", "mg/dL", 2, results, Map.of());
    }

    static PropertyAnalysis analyze(List<Datum> results) {
        return new E691().analyze(property(results));
    }

    public static <T extends Block> List<T> only(Class<T> kind, List<Block> blocks) {
        return blocks.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public static List<String> lines(Table table) {
        return table.rows().stream()
                .map(row -> String.join(
                        " ",
                        row.stream()
                                .map(entry -> entry.text() + entry.mark().sign())
                                .toList()))
                .toList();
    }

    static List<String> notes(Table table) {
        return table.notes().stream().map(Object::toString).toList();
    }

    /** The rows of a resource, header first. */
    public static List<List<String>> csv(String resource) {
        try (InputStream in = Studies.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> List.of(line.split(",", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<Datum> example(String name) {
        return csv("/examples/" + name + ".csv").stream()
                .skip(1)
                .map(row -> datum(row.get(0), row.get(1), Integer.parseInt(row.get(2)), row.get(3)))
                .toList();
    }
}
