package interlab.cli.analyze;

import interlab.practices.NaturalOrder;
import interlab.sheets.StudyResult;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * The values of {@code --exclude}. They are compared whole with what each result could be called, not split at the
 * colons, because a material may be named "1:10".
 */
record Exclusions(Set<String> patterns) {
    private static final int NAMES_LISTED = 20;

    static Exclusions matching(List<String> patterns, List<StudyResult> results) throws UnusableInputException {
        Set<String> unmatched = new LinkedHashSet<>(patterns);
        results.stream()
                .takeWhile(result -> !unmatched.isEmpty())
                .forEach(result -> names(result).forEach(unmatched::remove));
        if (!unmatched.isEmpty()) {
            throw new UnusableInputException("No result matches --exclude " + String.join(" or --exclude ", unmatched)
                    + ". Write LAB, LAB:MATERIAL or LAB:MATERIAL:REPLICATE as the file spells them."
                    + "\n  Laboratories: " + some(results, StudyResult::laboratory)
                    + "\n  Materials: " + some(results, StudyResult::material)
                    + "\n  Replicates: " + some(results, result -> String.valueOf(result.replicate())));
        }
        return new Exclusions(new LinkedHashSet<>(patterns));
    }

    boolean cover(StudyResult result) {
        return !patterns.isEmpty() && names(result).stream().anyMatch(patterns::contains);
    }

    private static List<String> names(StudyResult result) {
        String cell = result.laboratory() + ":" + result.material();
        return List.of(result.laboratory(), cell, cell + ":" + result.replicate());
    }

    static <T> String some(List<T> results, Function<T, String> name) {
        List<String> names = results.stream()
                .map(name)
                .distinct()
                .sorted(NaturalOrder.INSTANCE)
                .toList();
        return names.size() <= NAMES_LISTED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, NAMES_LISTED)) + " and " + (names.size() - NAMES_LISTED) + " more";
    }
}
