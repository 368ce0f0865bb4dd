package interlab.sheets;

/** One material's mean by each of two methods, with the standard errors. */
public record MeansRow(String material, double x, double seX, double y, double seY) {}
