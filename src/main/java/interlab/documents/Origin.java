package interlab.documents;

/** The cell that a figure comes from, so that a page can link it to the raw results. */
public record Origin(String laboratory, String material) {}
