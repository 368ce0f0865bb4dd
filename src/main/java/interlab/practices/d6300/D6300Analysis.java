package interlab.practices.d6300;

import interlab.documents.Block;
import interlab.documents.Table;
import interlab.practices.BiasTable;
import interlab.practices.Flag;
import interlab.practices.MethodPrecision;
import interlab.practices.Precision;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import interlab.practices.Rounding;
import interlab.practices.Scales;
import interlab.practices.Screening;
import interlab.statistics.Bias;
import interlab.statistics.d6300.PrecisionLimit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One property's statistics, computed once. Tables and charts are laid out when asked for. */
final class D6300Analysis implements PropertyAnalysis {
    private final Evaluation study;
    private final List<Level> levels;
    private final LimitTables limits;

    D6300Analysis(Evaluation study) {
        this.study = study;
        levels = study.levels();
        limits = new LimitTables(study, levels);
    }

    @Override
    public PropertyData data() {
        return study.data();
    }

    /** The tests of this practice are the steps of {@link #screening}. */
    @Override
    public List<Flag> flags() {
        return List.of();
    }

    @Override
    public Optional<Screening> screening() {
        Steps steps = study.steps();
        List<Screening.Step> described = steps.described();
        return Optional.of(new Screening(
                study.scales()
                        .separateSuggestion()
                        .orElseGet(() -> new Scales(study.scales().suggested().spec(), "", "")),
                study.outsideDomain(),
                described,
                steps.warnings(),
                !steps.abandoned().isEmpty(),
                study.refusal().isEmpty() ? steps.unsupported() : List.of(),
                new StepTable(study, described).table()));
    }

    @Override
    public Optional<String> refusal() {
        return Optional.of(study.refusal()).filter(why -> !why.isEmpty());
    }

    @Override
    public List<Precision> precision() {
        return limits.outcomes();
    }

    @Override
    public List<String> warnings() {
        return new Warnings(study, levels).all();
    }

    @Override
    public List<String> obstacles() {
        return new Warnings(study, levels).obstacles();
    }

    @Override
    public List<Block> worksheets() {
        return new Worksheets(study).blocks();
    }

    @Override
    public List<Block> consistency() {
        return new LevelView(study).blocks();
    }

    @Override
    public List<Block> summary() {
        List<Block> blocks = new ArrayList<>(List.of(limits.equations(), limits.byMaterial()));
        limits.chart().ifPresent(blocks::add);
        new Intervals(study).table().ifPresent(blocks::add);
        blocks.addAll(new AnovaView(study).blocks());
        return blocks;
    }

    @Override
    public List<Block> beside() {
        return new BesideE691(study, precision()).blocks();
    }

    @Override
    public List<String> limitEquations() {
        return limits.inWords();
    }

    @Override
    public Table precisionTable() {
        return limits.equations();
    }

    @Override
    public List<Table> precisionTables() {
        return Stream.concat(Stream.of(limits.equations()), limits.typicalValues().stream())
                .toList();
    }

    @Override
    public Optional<Table> biasTable() {
        Map<String, Bias> biases = BiasTable.byMaterial(levels, Level::material, level -> level.bias(data()));
        return biases.isEmpty()
                ? Optional.empty()
                : Optional.of(BiasTable.of(data(), biases, Rounding.ofMeans(data().decimals())));
    }

    @Override
    public Optional<MethodPrecision> methodPrecision() {
        PrecisionLimit within = study.estimates().repeatability();
        PrecisionLimit between = study.estimates().reproducibility();
        if (within == null || between == null) {
            return Optional.empty();
        }
        return Optional.of(new MethodPrecision(
                levels.stream()
                        .map(level -> new MethodPrecision.Level(
                                level.material(),
                                level.cells(),
                                within.sd(level.mean().doubleValue()),
                                between.sd(level.mean().doubleValue())))
                        .toList(),
                between.limit(),
                between.df()));
    }

    @Override
    public Map<String, @Nullable Object> figures() {
        return new JsonFigures(study, levels).all();
    }
}
