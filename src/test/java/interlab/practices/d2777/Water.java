package interlab.practices.d2777;

import interlab.documents.Block;
import interlab.documents.Table;
import interlab.practices.Datum;
import interlab.practices.Practices;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import interlab.practices.Sample;
import interlab.practices.Sample.Kind;
import interlab.practices.Setting;
import interlab.practices.StatementForm;
import interlab.sheets.DecimalMark;
import interlab.sheets.DesignSheet;
import interlab.sheets.StudySheet;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Builds a study for a test, and reads what comes back. */
final class Water {
    private final List<Datum> results = new ArrayList<>();
    private final Map<String, Sample> samples = new HashMap<>();
    private final Map<String, BigDecimal> trueValues = new HashMap<>();
    private String matrix = "";
    private boolean exempt;
    private StatementForm form = StatementForm.SUGGESTED;

    /** D2777-03, Table X2.1. */
    static Water water() {
        Water water = new Water();
        StudySheet.read(example("water.csv"), DecimalMark.DETECT)
                .results()
                .forEach(result -> water.add(
                        result.laboratory(), result.material(), result.value().text()));
        DesignSheet.read(example("water-design.csv"), DecimalMark.DETECT)
                .results()
                .forEach(row -> water.paired(row.material(), row.pair(), String.valueOf(row.trueValue()), ""));
        return water;
    }

    Water in(String name) {
        matrix = name;
        return this;
    }

    Water paired(String name, String pair, String trueValue, String texts) {
        return sample(name, new Sample(Kind.PAIRED, matrix, pair), trueValue, texts);
    }

    Water beside(String name, Kind kind, String trueValue, String texts) {
        return sample(name, new Sample(kind, matrix, ""), trueValue, texts);
    }

    /** One text for each of the laboratories 1, 2, 3 and so on; "-" for none. */
    private Water sample(String name, Sample sample, String trueValue, String texts) {
        samples.put(name, sample);
        if (!trueValue.isEmpty()) {
            trueValues.put(name, new BigDecimal(trueValue));
        }
        String[] each = texts.split(" ", -1);
        for (int i = 0; i < each.length; i++) {
            if (!each[i].isEmpty() && !each[i].equals("-")) {
                add(String.valueOf(i + 1), name, each[i]);
            }
        }
        return this;
    }

    Water add(String laboratory, String material, String text) {
        BigDecimal value = text.startsWith("<") ? null : new BigDecimal(text);
        results.add(new Datum(laboratory, material, results.size() + 1, text, value, false, null));
        return this;
    }

    Water excluding(String laboratory, String material) {
        return change(laboratory, material, true, null);
    }

    /** The laboratory "*" stands for all. */
    Water change(String laboratory, String material, boolean excluded, @Nullable String correctedFrom) {
        results.replaceAll(r -> r.material().equals(material)
                        && Set.of("*", r.laboratory()).contains(laboratory)
                ? new Datum(r.laboratory(), material, r.replicate(), r.text(), r.value(), excluded, correctedFrom)
                : r);
        return this;
    }

    Water exempt() {
        exempt = true;
        return this;
    }

    Water singleOperator() {
        form = new StatementForm("single-operator", List.of(), List.of());
        return this;
    }

    PropertyAnalysis analyze() {
        Setting setting = new Setting(1, 1, samples, Map.of(), exempt, form);
        return Practices.byId("d2777").analyze(new PropertyData("Lead", "µg/L", 2, results, trueValues, setting));
    }

    static <T extends Block> List<T> only(Class<T> kind, List<Block> blocks) {
        return blocks.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    static List<String> lines(Table table) {
        return table.rows().stream()
                .map(row -> row.stream()
                        .map(entry -> entry.text() + entry.mark().sign())
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
    }

    private static byte[] example(String name) {
        try (InputStream in = Water.class.getResourceAsStream("/examples/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
