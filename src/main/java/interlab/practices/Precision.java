package interlab.practices;

/** One material's outcome as displayed: rounded once, with a dash for what cannot be computed. */
public record Precision(
        String material, int laboratories, String mean, String repeatabilityLimit, String reproducibilityLimit) {}
