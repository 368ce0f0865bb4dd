package interlab.practices;

import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import interlab.statistics.Bias;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A statement's table of bias against reference values. */
public final class BiasTable {
    private static final Rounding PERCENT = new Rounding(2);

    private BiasTable() {}

    /** One row for each material, in the order of the map. */
    public static Table of(PropertyData property, Map<String, Bias> byMaterial, Rounding means) {
        List<List<Entry>> rows = new ArrayList<>();
        byMaterial.forEach((material, bias) -> rows.add(row(material, bias, means)));
        List<Text> notes = new ArrayList<>();
        notes.add(Text.plain("Bias is the average minus the reference value. Its interval comes from the spread of"
                + " the laboratories’ averages and takes the reference value as exact."));
        if (byMaterial.values().stream().anyMatch(bias -> bias.percent() == null)) {
            notes.add(Text.plain("A reference value of zero gives no percentage."));
        }
        if (byMaterial.values().stream().anyMatch(bias -> bias.interval() == null)) {
            notes.add(Text.plain("An interval needs at least two laboratories whose averages differ."));
        }
        return new Table(
                Wording.caption(property, Text.plain("Bias")),
                List.of(
                        Column.words("Material"),
                        Column.figures("Reference value"),
                        Column.figures("Average"),
                        Column.figures("Bias"),
                        Column.figures("Bias, %"),
                        Column.figures("95 % interval"),
                        Column.words("Differs from zero")),
                rows,
                notes);
    }

    /** The materials that have a bias, in their order. */
    public static <M> Map<String, Bias> byMaterial(
            List<M> materials, Function<M, String> name, Function<M, @Nullable Bias> biasOf) {
        Map<String, Bias> biases = new LinkedHashMap<>();
        for (M material : materials) {
            Bias bias = biasOf.apply(material);
            if (bias != null) {
                biases.put(name.apply(material), bias);
            }
        }
        return biases;
    }

    /** Why a figure of the table is missing. */
    public static List<String> warnings(Map<String, Bias> byMaterial) {
        return Stream.of(
                        Wording.about(
                                where(byMaterial, bias -> bias.percent() == null),
                                "the reference value is zero, so bias has no percentage"),
                        Wording.about(
                                where(byMaterial, bias -> bias.interval() == null),
                                "bias has no interval, which needs two laboratories whose averages differ"))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Stream<String> where(Map<String, Bias> byMaterial, Predicate<Bias> holds) {
        return byMaterial.entrySet().stream()
                .filter(entry -> holds.test(entry.getValue()))
                .map(Map.Entry::getKey);
    }

    private static List<Entry> row(String material, Bias bias, Rounding means) {
        Bias.Interval interval = bias.interval();
        String range = Rounding.MISSING;
        String differs = Rounding.MISSING;
        if (interval != null) {
            range = means.show(interval.low()) + " to " + means.show(interval.high());
            differs = interval.excludesZero() ? "Yes" : "No";
        }
        return Table.row(
                material,
                new Rounding(Math.max(0, bias.reference().scale())).show(bias.reference()),
                means.show(bias.mean()),
                means.show(bias.value()),
                PERCENT.show(bias.percent()),
                range,
                differs);
    }
}
