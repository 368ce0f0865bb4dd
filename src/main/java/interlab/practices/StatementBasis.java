package interlab.practices;

import java.util.List;
import java.util.Map;

/**
 * What a statement rests on, apart from the data.
 *
 * @param testMethod designation and version
 * @param testResult what one test result is, as the coordinator described it; may be empty
 * @param exemptions the justification of each departure that the committee exempted, with its date
 * @param scaledDown the justification of each departure that comes from a full study not being feasible
 * @param preparations how the samples were made, by matrix, where the design says
 * @param imported whether the study was designed and run elsewhere
 */
public record StatementBasis(
        int year,
        String testMethod,
        int replicates,
        String testResult,
        List<String> exemptions,
        List<String> scaledDown,
        Map<String, String> preparations,
        boolean imported) {

    public StatementBasis(int year, String testMethod, int replicates, String testResult) {
        this(year, testMethod, replicates, testResult, List.of(), List.of(), Map.of(), false);
    }
}
