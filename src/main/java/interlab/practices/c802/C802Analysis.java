package interlab.practices.c802;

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
import interlab.practices.StatementForm.Offer;
import interlab.statistics.c802.Indexes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One property under C802. Tables and charts are laid out when asked for. */
final class C802Analysis implements PropertyAnalysis {
    private static final Paragraph WORKSHEET_KEY = new Paragraph(
            Text.notation(
                    "A cell is one laboratory’s test results on one material. Under each table, p counts the laboratories, pooled s² is the variance within them, s_{x̄}² the variance of their averages, and s_{L}² the between-laboratory component."),
            Paragraph.Tone.NOTE);

    private final Study study;
    private final Statement statement;

    C802Analysis(Study study) {
        this.study = study;
        statement = Statement.of(study);
    }

    @Override
    public PropertyData data() {
        return study.property();
    }

    @Override
    public List<Flag> flags() {
        return study.materials().stream()
                .flatMap(material -> material.flags().stream())
                .toList();
    }

    @Override
    public List<Precision> precision() {
        return new SummaryView(study).outcomes();
    }

    @Override
    public List<String> warnings() {
        return new Warnings(study, statement).all();
    }

    @Override
    public List<String> obstacles() {
        return new Warnings(study, statement).obstacles();
    }

    @Override
    public List<Block> worksheets() {
        Stream<Block> sheets =
                study.reported().stream().flatMap(material -> new Worksheet(study, material).blocks().stream());
        return study.reported().isEmpty()
                ? List.of()
                : Stream.concat(Stream.of(WORKSHEET_KEY), sheets).toList();
    }

    @Override
    public List<Block> consistency() {
        if (study.laboratories().isEmpty()) {
            return List.of(Paragraph.note("There are no results whose variances could be compared."));
        }
        if (!study.fitsOneTable()) {
            return List.of(
                    Paragraph.note(
                            "The laboratories and materials are too many for one table. Every average and variance is in the worksheets."));
        }
        return Stream.concat(new VarianceView(study).blocks().stream(), new InteractionView(study).blocks().stream())
                .toList();
    }

    @Override
    public List<Block> summary() {
        List<Block> blocks = new ArrayList<>(new SummaryView(study).blocks());
        if (!study.materials().isEmpty()) {
            blocks.add(new ConstancyView(study).block());
            blocks.addAll(new Intervals(study, statement).tables());
        }
        return blocks;
    }

    @Override
    public List<Offer> forms() {
        return new Offers(study).all();
    }

    @Override
    public Table precisionTable() {
        return new StatementTables(study, statement.bands()).indexes();
    }

    @Override
    public List<Table> precisionTables() {
        return statement.bands().isEmpty()
                ? List.of(precisionTable())
                : List.of(precisionTable(), new StatementTables(study, statement.bands()).ranges());
    }

    @Override
    public Optional<Table> biasTable() {
        return Optional.of(study.biases())
                .filter(biases -> !biases.isEmpty())
                .map(biases -> BiasTable.of(data(), biases, study.places().mean()));
    }

    @Override
    public Optional<MethodPrecision> methodPrecision() {
        PooledMethod method = new PooledMethod();
        for (Material material : study.materials()) {
            Indexes deviations = material.components().deviations();
            method.add(
                    material.name(),
                    List.copyOf(material.cells().values()),
                    deviations.singleOperator(),
                    deviations.multilaboratory());
        }
        return method.precision();
    }

    @Override
    public Map<String, @Nullable Object> figures() {
        return JsonFigures.of(study, statement);
    }
}
