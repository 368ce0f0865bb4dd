package interlab.sheets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table for {@link Exports}.
 *
 * @param name of its sheet in a workbook
 * @param rows a {@link Number} is written as a number, null or NaN as an empty cell, and anything else as text
 */
public record ExportTable(String name, List<String> headings, List<? extends List<?>> rows) {

    /** Raw data, which {@link StudySheet} reads back unchanged: each result as a number, and as it was typed. */
    public static ExportTable ofResults(List<StudyResult> results) {
        boolean named = results.stream().anyMatch(result -> !result.property().isEmpty());
        List<String> headings = named
                ? List.of("laboratory", "material", "replicate", "property", "result", "as_typed")
                : List.of("laboratory", "material", "replicate", "result", "as_typed");
        return new ExportTable(
                "Results",
                headings,
                results.stream().map(result -> row(result, named)).toList());
    }

    /** Adds a column on the right, with one value for each row: a unit or a remark, say. */
    public ExportTable withColumn(String heading, List<?> values) {
        if (values.size() != rows.size()) {
            throw new IllegalArgumentException(values.size() + " values for " + rows.size() + " rows");
        }
        List<List<?>> longer = IntStream.range(0, rows.size())
                .<List<?>>mapToObj(i -> {
                    List<Object> row = new ArrayList<>(rows.get(i));
                    row.add(values.get(i));
                    return row;
                })
                .toList();
        return new ExportTable(
                name, Stream.concat(headings.stream(), Stream.of(heading)).toList(), longer);
    }

    private static List<Object> row(StudyResult result, boolean named) {
        String typed = result.value().text();
        BigDecimal number = result.value().number();
        Object value = number == null ? typed : number;
        return named
                ? List.of(result.laboratory(), result.material(), result.replicate(), result.property(), value, typed)
                : List.of(result.laboratory(), result.material(), result.replicate(), value, typed);
    }
}
