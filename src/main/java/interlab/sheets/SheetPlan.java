package interlab.sheets;

import java.util.List;

/**
 * What one laboratory is asked to report. It holds neither the laboratory's name nor its code.
 *
 * @param reference identifies the study in a template, so that another study's sheet is recognized
 * @param units in test order
 * @param numbersOnly whether the practice forbids a limit in place of a number (D2777 9.4.3)
 */
public record SheetPlan(
        String reference, String title, List<Measurand> measurands, List<Unit> units, boolean numbersOnly) {
    public SheetPlan(String reference, String title, List<Measurand> measurands, List<Unit> units) {
        this(reference, title, measurands, units, false);
    }

    public record Measurand(String name, String unit, int decimals) {}

    /**
     * One test unit.
     *
     * @param material the material's letter; empty when labels are blind
     * @param replicates the results that this unit gives: one of them, or all
     */
    public record Unit(String label, String material, List<Integer> replicates) {}
}
