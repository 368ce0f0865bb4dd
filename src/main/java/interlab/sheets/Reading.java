package interlab.sheets;

import java.util.List;

/**
 * What was read from a file. With any problem there are no results.
 *
 * @param needsDecimalMark whether saying what the comma means would settle a problem
 */
public record Reading<T>(List<T> results, List<SheetProblem> problems, boolean needsDecimalMark) {}
