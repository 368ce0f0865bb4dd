package interlab.sheets;

import java.util.List;

/**
 * What was read from a file. With any problem there are no results.
 *
 * @param needsDecimalMark whether saying what the comma means would settle a problem
 * @param needsMapping whether the layout was not recognized, so that a person has to point out the table
 * @param skipped sheets, rows and columns that hold figures and were not read, for the person who checks the results
 */
public record Reading<T>(
        List<T> results,
        List<SheetProblem> problems,
        boolean needsDecimalMark,
        boolean needsMapping,
        List<SheetProblem> skipped) {

    public Reading(List<T> results, List<SheetProblem> problems, boolean needsDecimalMark) {
        this(results, problems, needsDecimalMark, false, List.of());
    }
}
