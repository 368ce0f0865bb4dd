package interlab.sheets;

import java.util.List;
import java.util.Map;

/**
 * What was read from a file. With any problem there are no results.
 *
 * @param needsDecimalMark whether saying what the comma means would settle a problem
 * @param needsMapping whether the layout was not recognized, so that a person has to point out the table
 * @param skipped sheets, rows and columns that hold figures and were not read, for the person who checks the results
 * @param units by property, where a file with a whole study states them
 */
public record Reading<T>(
        List<T> results,
        List<SheetProblem> problems,
        boolean needsDecimalMark,
        boolean needsMapping,
        List<SheetProblem> skipped,
        Map<String, String> units) {

    /** Whether there is a sheet to show: a problem with no place in the file means that it could not be opened. */
    public boolean opened() {
        return needsMapping || problems.isEmpty() || problems.stream().anyMatch(problem -> problem.row() > 0);
    }

    public Reading(List<T> results, List<SheetProblem> problems, boolean needsDecimalMark) {
        this(results, problems, needsDecimalMark, false, List.of(), Map.of());
    }
}
