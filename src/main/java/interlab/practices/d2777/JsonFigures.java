package interlab.practices.d2777;

import interlab.practices.Figures;
import interlab.practices.PropertyData;
import interlab.statistics.ConfidenceInterval;
import interlab.statistics.d2777.FittedLine;
import interlab.statistics.d2777.Grubbs;
import interlab.statistics.d2777.RankSums;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The unrounded figures under the names that scripts rely on. Each object's first entry names it. */
final class JsonFigures {
    private JsonFigures() {}

    static Map<String, @Nullable Object> of(PropertyData property, List<Matrix> matrices) {
        return new Figures()
                .with("name", property.name())
                .with("form", Form.of(property).key())
                .with(
                        "materials",
                        each(
                                matrices,
                                matrix -> matrix.pairs().stream()
                                        .flatMap(pair -> pair.levels().stream()
                                                .map(level -> material(level, Intervals.overall(pair, level))))))
                .with(
                        "pairs",
                        each(
                                matrices,
                                matrix -> matrix.pairs().stream()
                                        .filter(pair -> !pair.name().isEmpty())
                                        .map(pair -> pair(matrix, pair))))
                .with("matrices", each(matrices, matrix -> Stream.of(matrix(matrix))))
                .with(
                        "qualityControl",
                        each(
                                matrices,
                                matrix -> SideTables.controls(matrix).stream()
                                        .map(level ->
                                                material(level, level.overall().interval()))))
                .toMap();
    }

    private static List<Map<String, @Nullable Object>> each(
            List<Matrix> matrices, Function<Matrix, Stream<Figures>> objects) {
        return matrices.stream().flatMap(objects).map(Figures::toMap).toList();
    }

    private static Figures material(Level level, @Nullable ConfidenceInterval interval) {
        Results results = level.results();
        Grubbs grubbs = results.grubbs();
        return new Figures()
                .with("material", level.name())
                .with("matrix", results.sample().matrix())
                .with("pair", results.sample().pair())
                .with("trueValue", results.trueValue())
                .with("reported", results.reported().size())
                .with("usable", level.overall().usable())
                .with("mean", level.overall().mean())
                .with("recoveryPercent", level.recovery())
                .with("biasPercent", level.bias())
                .with("overallSd", level.overall().sd())
                .with("overallRsdPercent", level.relativeSd())
                .with("overallSdInterval", Figures.of(interval))
                .with("grubbs", grubbs == null ? null : grubbs(grubbs));
    }

    private static Map<String, @Nullable Object> grubbs(Grubbs grubbs) {
        return new Figures()
                .with("laboratory", grubbs.farthest().laboratory())
                .with("statistic", grubbs.farthest().g())
                .with("critical", grubbs.critical())
                .with("significant", !grubbs.beyond().isEmpty())
                .toMap();
    }

    private static Figures pair(Matrix matrix, Pair pair) {
        return new Figures()
                .with("pair", pair.name())
                .with("matrix", matrix.name())
                .with("materials", pair.samples())
                .with("blindDuplicates", pair.duplicates())
                .with("usablePairs", pair.both().size())
                .with("singleOperatorSd", pair.sd())
                .with("singleOperatorRsdPercent", pair.relativeSd())
                .with("singleOperatorSdInterval", Figures.of(Intervals.singleOperator(pair)));
    }

    private static Figures matrix(Matrix matrix) {
        Figures fits = new Figures();
        Fit.allOf(matrix).forEach(fit -> fits.with(fit.quantity().key, line(fit.line())));
        List<RankSums.Standing> standings = matrix.throughout();
        Function<Boolean, List<String>> laboratories = high -> standings.stream()
                .filter(standing -> standing.high() == high)
                .map(RankSums.Standing::laboratory)
                .toList();
        return new Figures()
                .with("matrix", matrix.name())
                .with("background", matrix.background())
                .with("fits", fits.toMap())
                .with("highThroughout", laboratories.apply(true))
                .with("lowThroughout", laboratories.apply(false));
    }

    private static @Nullable Map<String, @Nullable Object> line(@Nullable FittedLine line) {
        return line == null
                ? null
                : new Figures()
                        .with("points", line.points())
                        .with("intercept", line.intercept())
                        .with("slope", line.slope())
                        .with("rSquared", line.determination())
                        .with("residualSd", line.residualSd())
                        .toMap();
    }
}
