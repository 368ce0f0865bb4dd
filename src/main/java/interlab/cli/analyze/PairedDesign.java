package interlab.cli.analyze;

import interlab.practices.Datum;
import interlab.practices.PropertyData;
import interlab.practices.Sample;
import interlab.practices.Sample.Kind;
import interlab.practices.Setting;
import interlab.practices.StatementForm;
import interlab.sheets.DesignRow;
import interlab.sheets.Reading;
import interlab.sheets.notation.Names;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The file of {@code --design}, which gives each property its pairs, true values and backgrounds. */
record PairedDesign(Path file, Reading<DesignRow> reading) {
    /** @param warnings is told of the rows that were not used */
    List<PropertyData> applyTo(List<PropertyData> properties, Consumer<String> warnings) throws UnusableInputException {
        Set<DesignRow> used = new HashSet<>();
        List<PropertyData> designed =
                properties.stream().map(property -> applyTo(property, used)).toList();
        if (used.isEmpty()) {
            throw new UnusableInputException("No row of " + file + " matches a result. Spell the materials and"
                    + " properties as the file of results does.\n  The design has: " + names(reading.results()));
        }
        reading.skipped().forEach(part -> warnings.accept(file.getFileName() + ": " + part.describe()));
        List<DesignRow> unused =
                reading.results().stream().filter(row -> !used.contains(row)).toList();
        if (!unused.isEmpty()) {
            warnings.accept("There are no results for these materials of the design: " + names(unused)
                    + ". Check that both files spell them alike.");
        }
        return designed;
    }

    private PropertyData applyTo(PropertyData property, Set<DesignRow> used) {
        Map<String, String> materials = new TreeMap<>(Names.ORDER);
        property.results().stream()
                .map(Datum::material)
                .distinct()
                .forEach(material -> materials.put(Names.bare(material), material));
        Map<String, Sample> samples = new HashMap<>();
        Map<String, BigDecimal> trueValues = new HashMap<>();
        Map<String, BigDecimal> backgrounds = new HashMap<>();
        for (DesignRow row : rowsFor(property.name())) {
            if (row.background() != null) {
                backgrounds.put(row.matrix(), row.background());
            }
            String material = materials.get(Names.bare(row.material()));
            if (material != null) {
                used.add(row);
                samples.put(material, new Sample(Kind.PAIRED, row.matrix(), row.pair()));
                if (row.trueValue() != null) {
                    trueValues.put(material, row.trueValue());
                }
            }
        }
        return new PropertyData(
                property.name(),
                property.unit(),
                property.decimals(),
                property.results(),
                trueValues,
                new Setting(1, 1, samples, backgrounds, false, StatementForm.SUGGESTED));
    }

    /** The rows for every property come first, so that a property's own replace them. */
    private List<DesignRow> rowsFor(String property) {
        List<DesignRow> rows = reading.results();
        List<String> named = rows.stream()
                .map(DesignRow::property)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        // Results that name no property can only be of the design's one property.
        String wanted = Names.bare(property.isEmpty() && named.size() == 1 ? named.get(0) : property);
        return Stream.concat(
                        rows.stream().filter(row -> row.property().isEmpty()),
                        rows.stream()
                                .filter(row -> !row.property().isEmpty()
                                        && Names.PROPERTY_ORDER.compare(Names.bare(row.property()), wanted) == 0))
                .toList();
    }

    private static String names(List<DesignRow> rows) {
        return Exclusions.some(
                rows, row -> row.property().isEmpty() ? row.material() : row.material() + " (" + row.property() + ")");
    }
}
