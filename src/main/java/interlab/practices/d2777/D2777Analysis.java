package interlab.practices.d2777;

import interlab.documents.Block;
import interlab.documents.Table;
import interlab.practices.Flag;
import interlab.practices.Precision;
import interlab.practices.PropertyAnalysis;
import interlab.practices.PropertyData;
import interlab.practices.StatementForm;
import interlab.statistics.d2777.Overall;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One analyte's statistics, computed once. Tables, charts, fits and ranks are worked out when asked for. */
final class D2777Analysis implements PropertyAnalysis {
    private final PropertyData data;
    private final List<Matrix> matrices;
    private final List<Matrix> stated;
    private final Places places;
    private final Form form;

    D2777Analysis(PropertyData data) {
        this.data = data;
        matrices = Matrix.allOf(data);
        stated = matrices.stream().filter(matrix -> !matrix.pairs().isEmpty()).toList();
        places = Places.of(data, stated);
        form = Form.of(data);
    }

    @Override
    public PropertyData data() {
        return data;
    }

    @Override
    public List<Flag> flags() {
        return Flags.of(matrices);
    }

    @Override
    public List<Precision> precision() {
        Map<Precision, BigDecimal> means = new LinkedHashMap<>();
        for (Pair pair :
                stated.stream().flatMap(matrix -> matrix.pairs().stream()).toList()) {
            for (Level level : pair.levels()) {
                Overall overall = level.overall();
                means.put(
                        new Precision(
                                level.name(),
                                overall.usable(),
                                places.mean().show(overall.mean()),
                                places.sd().show(pair.sd()),
                                places.sd().show(form == Form.FULL ? overall.sd() : null)),
                        Objects.requireNonNullElse(overall.mean(), BigDecimal.ZERO));
            }
        }
        return means.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    @Override
    public List<String> warnings() {
        return new Warnings(data, matrices).all();
    }

    @Override
    public List<String> obstacles() {
        return new Obstacles(data, matrices).all();
    }

    @Override
    public List<Block> worksheets() {
        return matrices.stream()
                .<Block>map(matrix -> new Worksheet(data, matrix, places).table())
                .toList();
    }

    @Override
    public List<Block> consistency() {
        List<Block> blocks = new ArrayList<>();
        List<Block> plots = new ArrayList<>();
        for (Matrix matrix : stated) {
            ConsistencyView view = new ConsistencyView(data, matrix);
            blocks.addAll(List.of(view.grubbs(), view.throughout()));
            plots.addAll(view.plots());
        }
        if (!plots.isEmpty()) {
            blocks.add(ConsistencyView.YOUDEN_KEY);
        }
        blocks.addAll(plots);
        return blocks;
    }

    @Override
    public List<Block> summary() {
        List<Block> blocks = new ArrayList<>(precisionTables());
        if (form == Form.FULL) {
            stated.forEach(matrix -> blocks.addAll(new FitView(data, places).charts(matrix)));
        }
        SideTables side = new SideTables(data, matrices, places);
        side.backgrounds().ifPresent(blocks::add);
        side.qualityControl().ifPresent(blocks::add);
        stated.forEach(matrix -> new Intervals(data, places, form).table(matrix).ifPresent(blocks::add));
        return blocks;
    }

    @Override
    public List<StatementForm.Offer> forms() {
        return Arrays.stream(Form.values()).map(Form::offer).toList();
    }

    /** Every matrix in one table. */
    @Override
    public Table precisionTable() {
        return new PrecisionTable(data, places, form).of(stated);
    }

    /** Each matrix gets its own (7.2.5.3). */
    @Override
    public List<Table> precisionTables() {
        List<Table> tables = new ArrayList<>();
        stated.forEach(matrix -> tables.add(new PrecisionTable(data, places, form).of(List.of(matrix))));
        if (form == Form.FULL) {
            new FitView(data, places).table(stated).ifPresent(tables::add);
        }
        return tables;
    }

    /** Bias stands in the precision table (12.1.3). */
    @Override
    public Optional<Table> biasTable() {
        return Optional.empty();
    }

    @Override
    public Map<String, @Nullable Object> figures() {
        return JsonFigures.of(data, matrices);
    }
}
