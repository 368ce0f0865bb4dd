package interlab.practices;

import java.util.List;

/**
 * What a statement rests on, apart from the data.
 *
 * @param testMethod designation and version
 * @param testResult what one test result is, as the coordinator described it; may be empty
 * @param exemptions the justification of each departure that the committee exempted, with its date
 */
public record StatementBasis(int year, String testMethod, int replicates, String testResult, List<String> exemptions) {

    public StatementBasis(int year, String testMethod, int replicates, String testResult) {
        this(year, testMethod, replicates, testResult, List.of());
    }
}
