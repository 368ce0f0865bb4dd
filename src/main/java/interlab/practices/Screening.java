package interlab.practices;

import interlab.documents.Table;
import java.util.List;

/**
 * A transformation and the outlier tests that ran on it, one after the other.
 *
 * @param suggestion what the regression gives. It has a transformation for r if that needs its own
 * @param outsideDomain why the chosen transformation cannot take these results; empty when it can
 * @param warnings about the share of data that the tests reject
 * @param needsJudgment whether a test rejects so much that its proposals cannot just all be accepted
 * @param unsupported results that are excluded on a test's ground, although no test now singles them out
 */
public record Screening(
        Scales suggestion,
        String outsideDomain,
        List<Step> steps,
        List<String> warnings,
        boolean needsJudgment,
        List<Datum> unsupported,
        Table table) {

    public enum Standing {
        CLEAR("Not significant"),
        PROPOSED("Rejection proposed"),
        REJECTED("Rejected"),
        OVERRULED("Overruled");

        private final String label;

        Standing(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /**
     * One test of the most extreme candidate. Those after a proposal assume that it is accepted.
     *
     * @param ground the key of the {@link Ground} for accepting it
     * @param extents what a rejection covers: several for a test result that is an average
     * @param evidence the statistic and its critical value
     */
    public record Step(
            int number,
            String test,
            String ground,
            String subject,
            List<Extent> extents,
            String evidence,
            String meaning,
            Standing standing) {
        public boolean proposed() {
            return standing == Standing.PROPOSED;
        }
    }

    public List<Step> proposals() {
        return steps.stream().filter(Step::proposed).toList();
    }
}
