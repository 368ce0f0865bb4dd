package interlab.practices.d2777;

import interlab.documents.Text;
import interlab.practices.NaturalOrder;
import interlab.practices.PropertyData;
import interlab.practices.Sample.Kind;
import interlab.practices.Setting;
import interlab.practices.Wording;
import interlab.statistics.d2777.Overall;
import interlab.statistics.d2777.RankSums;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One analyte in one matrix, which is the unit of the analysis (10.1).
 *
 * @param name may be empty
 * @param reported every sample with results, excluded or not
 * @param pairs by rising concentration
 * @param background null when none was reported or given
 */
record Matrix(
        String name,
        List<Results> reported,
        List<Pair> pairs,
        @Nullable BigDecimal background) {
    /** In the natural order of their names. */
    static List<Matrix> allOf(PropertyData property) {
        Map<String, List<Results>> byMatrix = Results.allOf(property).stream()
                .collect(Collectors.groupingBy(results -> results.sample().matrix()));
        return byMatrix.entrySet().stream()
                .map(matrix -> of(matrix.getKey(), matrix.getValue(), property.setting()))
                .sorted(Comparator.comparing(Matrix::name, NaturalOrder.INSTANCE))
                .toList();
    }

    private static Matrix of(String name, List<Results> reported, Setting setting) {
        BigDecimal measured = backgroundOf(reported).mean();
        BigDecimal background = measured == null ? setting.backgrounds().get(name) : measured;
        Map<List<String>, List<Results>> byPair = new LinkedHashMap<>();
        for (Results results : kept(reported, Kind.PAIRED)) {
            String pair = results.sample().pair();
            byPair.computeIfAbsent(List.of(pair, pair.isEmpty() ? results.name() : ""), key -> new ArrayList<>())
                    .add(results);
        }
        List<Pair> pairs = new ArrayList<>();
        byPair.forEach((key, samples) ->
                pairs.add(Pair.of(key.get(0), samples, Objects.requireNonNullElse(background, BigDecimal.ZERO))));
        return new Matrix(name, reported, pairs, background);
    }

    private static Overall backgroundOf(List<Results> reported) {
        return Overall.of(kept(reported, Kind.BACKGROUND).stream()
                .flatMap(results -> results.usable().values().stream())
                .toList());
    }

    private static List<Results> kept(List<Results> reported, Kind kind) {
        return reported.stream()
                .filter(results -> results.sample().kind() == kind && !results.excluded())
                .toList();
    }

    /** The samples of one kind that are still in the study. */
    List<Results> kept(Kind kind) {
        return kept(reported, kind);
    }

    /** The samples that enter the statement's figures: the pairs in order, then the background. */
    List<Results> counted() {
        return Stream.concat(levels().stream().map(Level::results), kept(Kind.BACKGROUND).stream())
                .toList();
    }

    Overall reportedBackground() {
        return backgroundOf(reported);
    }

    List<Level> levels() {
        return pairs.stream().flatMap(pair -> pair.levels().stream()).toList();
    }

    List<Pair> completePairs() {
        return pairs.stream().filter(Pair::complete).toList();
    }

    List<RankSums.Standing> throughout() {
        return RankSums.throughout(
                kept(Kind.PAIRED).stream().map(Results::usable).toList());
    }

    /** "2 in Wastewater", since a pair's name is unique only within its matrix. */
    String locate(String what) {
        return name.isEmpty() ? what : what + " in " + name;
    }

    /** "Lead (µg/L): Results in Wastewater". */
    Text caption(PropertyData property, Text subject) {
        return Wording.caption(property, subject.then(Text.plain(locate(""))));
    }
}
