package interlab.statistics.d6300;

/** One test result. */
public record Observation(String laboratory, String sample, int replicate, double value) {}
