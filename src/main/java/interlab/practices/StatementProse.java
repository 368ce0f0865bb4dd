package interlab.practices;

/** The words of a statement. The tables and the sentence with the report number are added to them. */
public record StatementProse(String basis, String repeatability, String reproducibility, String caution, String bias) {}
