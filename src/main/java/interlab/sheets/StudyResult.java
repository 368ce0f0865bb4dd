package interlab.sheets;

/** A result in a file that holds a whole study. The property is empty when the file names none. */
public record StudyResult(String laboratory, String material, int replicate, String property, ReportedValue value) {}
