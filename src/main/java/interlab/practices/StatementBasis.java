package interlab.practices;

/**
 * What a statement rests on, apart from the data.
 *
 * @param testMethod designation and version
 * @param testResult what one test result is, as the coordinator described it; may be empty
 */
public record StatementBasis(int year, String testMethod, int replicates, String testResult) {}
