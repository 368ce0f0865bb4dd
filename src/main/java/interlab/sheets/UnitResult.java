package interlab.sheets;

/** A result on one laboratory's sheet, with label and property spelled as in its {@link SheetPlan}. */
public record UnitResult(String label, int replicate, String property, ReportedValue value) {}
