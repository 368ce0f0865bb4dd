package interlab.practices.e691;

import interlab.documents.Block;
import interlab.documents.Paragraph;
import interlab.documents.Table;
import interlab.documents.Text;
import interlab.practices.BiasTable;
import interlab.practices.Flag;
import interlab.practices.MethodPrecision;
import interlab.practices.PooledMethod;
import interlab.practices.Precision;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import interlab.practices.StatementForm;
import interlab.statistics.Bias;
import interlab.statistics.e691.CellStatistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One property's statistics, computed once. Tables and charts are laid out when asked for. */
final class E691Analysis implements PropertyAnalysis {
    private static final Paragraph WORKSHEET_KEY = new Paragraph(
            Text.notation(
                    "Each row is a cell: one laboratory’s results on one material. s is their standard deviation,"
                            + " d their average minus the material’s; h and k are the consistency statistics. s_{x̄} is the standard"
                            + " deviation of the cell averages; s_{r} and s_{R} are those of repeatability and reproducibility."),
            Paragraph.Tone.NOTE);

    private final PropertyData data;
    private final List<Material> reported;
    private final List<Material> materials;
    private final Places places;
    private final PrecisionView precision;
    private final Warnings warnings;
    private volatile @Nullable Equations equations;

    E691Analysis(PropertyData data) {
        this.data = data;
        reported = Material.allOf(data);
        materials = reported.stream()
                .filter(material -> !material.data().excluded())
                .toList();
        places = Places.of(data.decimals(), materials);
        precision = new PrecisionView(data, materials, places);
        warnings = new Warnings(
                data,
                materials,
                reported.stream().filter(material -> material.data().excluded()).toList());
    }

    /** The fits take a search each, which most pages have no need of. */
    private Equations equations() {
        Equations fitted = equations;
        if (fitted == null) {
            fitted = Equations.of(data, materials);
            equations = fitted;
        }
        return fitted;
    }

    /** Empty while the statement has only its table. */
    private Optional<Equations> chosen() {
        return Equations.chosen(data).map(shape -> equations());
    }

    @Override
    public PropertyData data() {
        return data;
    }

    @Override
    public List<Flag> flags() {
        List<Flag> flags = new ArrayList<>();
        for (Material material : materials) {
            for (CellStatistics cell : material.cells().values()) {
                for (Indicator indicator : Indicator.values()) {
                    indicator.flag(material.name(), cell).ifPresent(flags::add);
                }
            }
        }
        return flags.stream()
                .sorted(Comparator.comparing(flag -> !flag.beyond()))
                .toList();
    }

    @Override
    public List<Precision> precision() {
        return precision.outcomes();
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(warnings.all().stream(), chosen().stream().flatMap(each -> each.warnings().stream()))
                .toList();
    }

    @Override
    public List<String> obstacles() {
        return Stream.concat(warnings.obstacles().stream(), chosen().flatMap(Equations::obstacle).stream())
                .toList();
    }

    @Override
    public List<Block> worksheets() {
        if (reported.isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(List.of(WORKSHEET_KEY));
        reported.forEach(material -> blocks.add(new Worksheet(data, material, places).table()));
        return blocks;
    }

    @Override
    public List<Block> consistency() {
        return Arrays.stream(Indicator.values())
                .flatMap(indicator -> new ConsistencyView(data, materials, indicator).blocks().stream())
                .toList();
    }

    @Override
    public List<Block> summary() {
        return Stream.concat(
                        precision.summary().stream(),
                        new LevelView(data, materials, places, equations()).summary().stream())
                .toList();
    }

    @Override
    public List<StatementForm.Offer> forms() {
        return equations().offers();
    }

    @Override
    public List<Table> precisionTables() {
        List<Table> tables = new ArrayList<>(List.of(precisionTable()));
        chosen().ifPresent(each -> tables.addAll(new LevelView(data, materials, places, each).statementTables()));
        return tables;
    }

    @Override
    public Table precisionTable() {
        return precision.statementTable();
    }

    @Override
    public Optional<Table> biasTable() {
        Map<String, Bias> biases = BiasTable.byMaterial(materials, Material::name, Material::bias);
        return biases.isEmpty() ? Optional.empty() : Optional.of(BiasTable.of(data, biases, places.mean()));
    }

    @Override
    public Optional<MethodPrecision> methodPrecision() {
        PooledMethod method = new PooledMethod();
        materials.forEach(material -> method.add(
                material.name(),
                material.data().cells(),
                material.precision().repeatabilitySd(),
                material.precision().reproducibilitySd()));
        return method.precision();
    }

    @Override
    public Map<String, @Nullable Object> figures() {
        return JsonFigures.of(data, materials, equations());
    }
}
