package interlab.practices.c802;

import interlab.documents.Table;
import interlab.documents.Table.Column;
import interlab.documents.Table.Entry;
import interlab.documents.Text;
import interlab.practices.BiasTable;
import interlab.practices.LevelChart;
import interlab.practices.MaterialData;
import interlab.practices.NaturalOrder;
import interlab.practices.PropertyData;
import interlab.practices.TestResults;
import interlab.practices.Wording;
import interlab.statistics.Bias;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One property's statistics, computed once.
 *
 * @param reported all materials by rising average (8.3), with those that have none at the end
 * @param materials those of them that are still in the study
 * @param laboratories those with a usable result, in natural order
 */
record Study(
        PropertyData property,
        List<Material> reported,
        List<Material> materials,
        List<String> laboratories,
        MissingData missing,
        Places places) {
    /** A table of laboratories by materials can dwarf the data, when they have hardly a material in common. */
    private static final long LARGEST_GRID = 250_000;

    static Study of(PropertyData property) {
        List<MaterialData> data = MaterialData.of(property);
        List<MaterialData> results =
                data.stream().map(new TestResults(property)::of).toList();
        MissingData missing = MissingData.of(
                results.stream().filter(material -> !material.excluded()).toList(),
                property.setting().replicates());
        List<Material> reported = IntStream.range(0, data.size())
                .mapToObj(i -> Material.of(
                        data.get(i),
                        results.get(i),
                        missing,
                        property.referenceValues().get(data.get(i).name())))
                .sorted(Comparator.comparing(
                                (Material material) -> material.cells().isEmpty())
                        .thenComparing(Material::level))
                .toList();
        List<Material> kept = reported.stream()
                .filter(material -> !material.reported().excluded())
                .toList();
        List<String> laboratories = kept.stream()
                .flatMap(material -> material.cells().keySet().stream())
                .distinct()
                .sorted(NaturalOrder.INSTANCE)
                .toList();
        return new Study(property, reported, kept, laboratories, missing, Places.of(property.decimals(), kept));
    }

    /** The materials that have an average. */
    List<Material> measured() {
        return materials.stream()
                .filter(material -> !material.cells().isEmpty())
                .toList();
    }

    boolean fitsOneTable() {
        return (long) laboratories.size() * materials.size() <= LARGEST_GRID;
    }

    Map<String, Bias> biases() {
        return BiasTable.byMaterial(materials, Material::name, Material::bias);
    }

    Text caption(String subject) {
        return Wording.caption(property, Text.plain(subject));
    }

    /** A figure with the property's unit, if it has one. */
    String quantity(String figure) {
        return (figure + " " + property.unit()).strip();
    }

    LevelChart<Material> levelChart() {
        return new LevelChart<>(materials, Material::name, Material::mean);
    }

    /** A row for each laboratory and a column for each material, above rows that sum the materials up. */
    Table grid(String subject, BiFunction<String, Material, Entry> entry, List<List<Entry>> foot, List<String> notes) {
        List<Column> columns = Stream.concat(
                        Stream.of(Column.words("Laboratory")),
                        materials.stream().map(Material::name).map(Column::figures))
                .toList();
        Stream<List<Entry>> rows = laboratories.stream()
                .map(laboratory -> across(laboratory, material -> entry.apply(laboratory, material)));
        return new Table(
                caption(subject),
                columns,
                Stream.concat(rows, foot.stream()).toList(),
                notes.stream().map(Text::plain).toList(),
                foot.size());
    }

    List<Entry> across(String label, Function<Material, Entry> entry) {
        return Stream.concat(Stream.of(Entry.of(label)), materials.stream().map(entry))
                .toList();
    }
}
