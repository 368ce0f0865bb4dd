package interlab.archive;

import interlab.analysis.Dataset;
import interlab.design.Design;
import interlab.design.Material;
import interlab.design.Property;
import interlab.practices.Datum;
import interlab.results.AcceptedResult;
import interlab.sheets.ExportTable;
import interlab.sheets.Exports;
import interlab.sheets.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A study's results as CSV, in the form of its export, so that data.csv can be imported again. */
final class ResultFiles {
    static final String DATA = "data.csv";
    static final String REPLACED = "replaced.csv";

    private ResultFiles() {}

    static byte[] write(Design design, Dataset data, boolean current) {
        List<List<?>> rows = new ArrayList<>();
        for (Property property : design.properties()) {
            for (Dataset.Version version : data.versions(property)) {
                Datum result = version.datum();
                if (version.current() == current) {
                    rows.add(List.of(
                            result.laboratory(),
                            result.material(),
                            result.replicate(),
                            property.name(),
                            result.value() == null ? version.typed() : result.value(),
                            version.typed(),
                            property.unit(),
                            result.value() == null ? "no" : "yes",
                            version.submission()));
                }
            }
        }
        return Exports.csv(new ExportTable(
                "Results",
                List.of(
                        "laboratory",
                        "material",
                        "replicate",
                        "property",
                        "result",
                        "as_typed",
                        "unit",
                        "is_number",
                        "submission"),
                rows));
    }

    static Dataset read(Design design, byte[] data, byte[] replaced) {
        Map<String, Integer> properties =
                design.properties().stream().collect(Collectors.toMap(Property::name, Property::id));
        Map<String, Integer> materials =
                design.materials().stream().collect(Collectors.toMap(Material::letter, Material::id));
        return new Dataset(
                design,
                Stream.concat(rows(replaced), rows(data))
                        .map(row -> new AcceptedResult(
                                Integer.parseInt(row.get("laboratory")),
                                Objects.requireNonNull(
                                        properties.get(Exports.unguarded(row.get("property"))),
                                        "a row has an unknown property"),
                                Objects.requireNonNull(
                                        materials.get(row.get("material")), "a row has an unknown material"),
                                Integer.parseInt(row.get("replicate")),
                                Exports.unguarded(row.get("as_typed")),
                                row.get("is_number").equals("yes") ? number(row.get("result")) : null,
                                Integer.parseInt(row.get("submission"))))
                        .sorted(Comparator.comparingInt(AcceptedResult::propertyId)
                                .thenComparingInt(AcceptedResult::materialId)
                                .thenComparingInt(AcceptedResult::code)
                                .thenComparingInt(AcceptedResult::replicate))
                        .toList());
    }

    /** Exact arithmetic on an absurd exponent would never end. */
    private static BigDecimal number(String text) {
        BigDecimal number = new BigDecimal(text);
        if (Math.abs(number.scale()) > Limits.MAX_EXPONENT + Limits.MAX_DIGITS
                || number.precision() > Limits.MAX_EXPONENT + Limits.MAX_DIGITS) {
            throw new IllegalArgumentException("a result is out of range");
        }
        return number;
    }

    static Stream<CSVRecord> rows(byte[] csv) {
        String text = new String(csv, StandardCharsets.UTF_8).replaceFirst("^\uFEFF", "");
        try (CSVParser parser =
                CSVParser.parse(text, CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.getRecords().stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
