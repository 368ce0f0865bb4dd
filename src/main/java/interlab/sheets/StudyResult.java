package interlab.sheets;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A result in a file that holds a whole study. The property is empty when the file names none. */
public record StudyResult(String laboratory, String material, int replicate, String property, ReportedValue value) {

    /** A file does not say how many places were asked for, so the most common number stands in; on a tie, the larger. */
    public static int usualPlaces(List<StudyResult> results) {
        Map<Integer, Long> counts = results.stream()
                .map(result -> result.value().number())
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(number -> Math.max(0, number.scale()), Collectors.counting()));
        return counts.entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }
}
