package interlab.practices;

import java.util.Set;

/**
 * How a practice bends the workflow, and the words that it brings.
 *
 * @param suits the answer to "What does the method test?" that leads to this practice
 * @param outline one sentence on what a study under it looks like
 * @param consistency the title of {@link PropertyAnalysis#consistency()}
 * @param flags a sentence or two on what the flagging statistics mean
 * @param within the name of {@link Precision#repeatabilityLimit()} in this practice
 * @param between the name of {@link Precision#reproducibilityLimit()}
 * @param measures a sentence that explains those two
 */
public record Traits(
        String suits,
        String outline,
        Set<Feature> features,
        String consistency,
        String flags,
        String within,
        String between,
        String measures) {

    public enum Feature {
        /** A test result may be the average of several determinations, which are collected too. */
        DETERMINATIONS,
        /** One result per sample, in matrices of Youden pairs with true values, under blind labels. */
        YOUDEN_PAIRS,
        /** An exclusion needs a recorded contact with the laboratory. */
        CONTACT_BEFORE_EXCLUSION,
        /** Two results on each material, which may be blind duplicates, and a size that can follow from a pilot. */
        DUPLICATES,
        /** Results are transformed and then tested for outliers in sequence: see {@link Screening}. */
        SCREENING
    }

    public boolean duplicates() {
        return features.contains(Feature.DUPLICATES);
    }

    public boolean screening() {
        return features.contains(Feature.SCREENING);
    }

    public boolean determinations() {
        return features.contains(Feature.DETERMINATIONS);
    }

    public boolean paired() {
        return features.contains(Feature.YOUDEN_PAIRS);
    }

    public boolean contactBeforeExclusion() {
        return features.contains(Feature.CONTACT_BEFORE_EXCLUSION);
    }
}
