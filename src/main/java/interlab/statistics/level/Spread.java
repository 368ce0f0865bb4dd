package interlab.statistics.level;

/** One material's standard deviation, which is above zero, at its level. */
public record Spread(double level, double sd, double df) {}
