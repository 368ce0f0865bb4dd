package interlab.design;

import interlab.forms.Form;
import interlab.practices.Sample;
import interlab.sheets.DecimalMark;
import interlab.sheets.DesignRow;
import interlab.sheets.DesignSheet;
import interlab.sheets.ExportTable;
import interlab.sheets.Reading;
import interlab.sheets.TrueValueSheet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reference values for many properties at once, from a file or from pasted cells. */
final class ReferenceUpload {
    private ReferenceUpload() {}

    /** A grid to fill in, with what is there already. */
    static ExportTable template(Design design, Function<Property, ReferenceValues> references) {
        List<Material> materials = design.materials().stream()
                .filter(material -> !material.background())
                .toList();
        List<List<Object>> rows = new ArrayList<>();
        for (Property property : design.properties()) {
            List<Object> row = new ArrayList<>(List.of(property.name()));
            Map<Integer, BigDecimal> values = references.apply(property).values();
            materials.forEach(material -> row.add(Objects.<Object>requireNonNullElse(values.get(material.id()), "")));
            rows.add(row);
        }
        return new ExportTable(
                "True values",
                Stream.concat(Stream.of("Property"), materials.stream().map(Material::letter))
                        .toList(),
                rows);
    }

    /** By property, then by material id. With any problem in the file there are none. */
    static Map<Property, Map<Integer, BigDecimal>> read(Form form, Design design, boolean imported) {
        String field = form.checked("cells") ? "cells" : "file";
        Map<String, Material> named = named(design, imported);
        Reading<DesignRow> reading = TrueValueSheet.read(
                form.sheet().content(),
                mark(form),
                List.copyOf(named.keySet()),
                design.properties().stream().map(Property::name).toList());
        reading.problems().stream().limit(50).forEach(problem -> form.reject(field, problem.describe()));
        if (reading.needsDecimalMark()) {
            form.reject("decimalMark", "Say which sign you use for decimals, and send the values again.");
        }
        Map<Property, Map<Integer, BigDecimal>> values = new LinkedHashMap<>();
        for (DesignRow row : reading.results()) {
            Property property = design.properties().stream()
                    .filter(each -> each.name().equals(row.property()))
                    .findFirst()
                    .orElse(design.properties().get(0));
            if (row.trueValue() != null) {
                values.computeIfAbsent(property, each -> new TreeMap<>())
                        .put(Objects.requireNonNull(named.get(row.material())).id(), row.trueValue());
            }
        }
        return values;
    }

    /** The samples of an imported study that the same table puts in a pair, as they then are. */
    static List<Material> pairs(Form form, Design design) {
        Reading<DesignRow> reading = DesignSheet.read(form.sheet().content(), mark(form));
        Map<String, Material> named = named(design, true);
        Map<Integer, Material> paired = new LinkedHashMap<>();
        for (DesignRow row : reading.problems().isEmpty() ? reading.results() : List.<DesignRow>of()) {
            Material material = named.get(row.material());
            if (material != null && !row.pair().isEmpty()) {
                String matrix = row.matrix().isEmpty() ? material.matrix() : row.matrix();
                paired.put(material.id(), material.as(new Sample(Sample.Kind.PAIRED, matrix, row.pair())));
            }
        }
        return List.copyOf(paired.values());
    }

    /** By letter, and in an imported study also by the file's names, unless one of those is another's letter. */
    private static Map<String, Material> named(Design design, boolean imported) {
        Map<String, Material> named = new LinkedHashMap<>();
        design.materials().forEach(material -> named.put(material.letter(), material));
        boolean distinct = design.materials().stream()
                .allMatch(material ->
                        material.equals(named.getOrDefault(material.name().toUpperCase(Locale.ROOT), material)));
        if (imported && distinct) {
            design.materials().forEach(material -> named.putIfAbsent(material.name(), material));
        }
        return named;
    }

    private static DecimalMark mark(Form form) {
        return form.checked("decimalMark")
                ? form.choice("decimalMark", DecimalMark.class, "Say which sign you use for decimals.")
                : DecimalMark.DETECT;
    }
}
