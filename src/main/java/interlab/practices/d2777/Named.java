package interlab.practices.d2777;

import interlab.practices.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One sentence about many samples or pairs, which stays short in a study of any size. */
final class Named {
    private static final int LISTED = 8;

    private Named() {}

    /** "sample A", "samples A, B and 12 more". */
    static String some(String one, String several, List<String> names) {
        List<String> listed = new ArrayList<>(names.subList(0, Math.min(LISTED, names.size())));
        if (names.size() > LISTED) {
            listed.add((names.size() - LISTED) + " more");
        }
        return (names.size() == 1 ? one : several) + " " + Wording.series(listed);
    }

    /** Nothing without names; otherwise the sentence, with the samples in the place of its {@code %s}. */
    static Stream<String> samples(Stream<String> names, String sentence) {
        return sentence("sample", "samples", names, sentence);
    }

    static Stream<String> pairs(Stream<String> names, String sentence) {
        return sentence("pair", "pairs", names, sentence);
    }

    static Stream<String> sentence(String one, String several, Stream<String> names, String sentence) {
        List<String> all = names.toList();
        return all.isEmpty() ? Stream.empty() : Stream.of(sentence.replace("%s", some(one, several, all)));
    }

    /** The samples of the statement for which something holds. */
    static Stream<String> levels(List<Matrix> matrices, Predicate<Level> holds) {
        return matrices.stream()
                .flatMap(matrix -> matrix.levels().stream())
                .filter(holds)
                .map(Level::name);
    }

    static Stream<String> pairsWhere(List<Matrix> matrices, Predicate<Pair> holds) {
        return matrices.stream()
                .flatMap(matrix -> matrix.pairs().stream()
                        .filter(pair -> !pair.name().isEmpty() && holds.test(pair))
                        .map(pair -> matrix.locate(pair.name())));
    }

    @SafeVarargs
    static List<String> all(Stream<String>... sentences) {
        List<String> all = new ArrayList<>();
        for (Stream<String> some : sentences) {
            some.forEach(all::add);
        }
        return List.copyOf(all);
    }
}
