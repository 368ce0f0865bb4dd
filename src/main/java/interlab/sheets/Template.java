package interlab.sheets;

import interlab.sheets.SheetPlan.Measurand;
import interlab.sheets.SheetPlan.Unit;
import interlab.sheets.grid.Cell;
import interlab.sheets.grid.Grid;
import interlab.sheets.notation.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a data sheet says, in either format. It leaves out materials and the numbers of replicates, which would tell a
 * laboratory which of its units are duplicates.
 */
record Template(SheetPlan plan) {
    static final List<String> FIXED_HEADINGS = List.of("Order", "Label", "Property", "Unit", "Decimals");
    static final List<String> INSTRUCTIONS = List.of(
            "Test the units in the order shown. Check each label against the unit in your hand.",
            "Enter each result in the unit shown and with at least the decimals shown.",
            "Enter what you measured, even a zero or a negative number. Leave a cell empty if you have no result.",
            "Save this file and upload it on the study's page. You can check what was read before you submit.");

    private static final String REFERENCE = "Data sheet reference:";
    private static final int TOP_ROWS = 20;

    /** One row to fill in: a property of a unit. */
    record Line(int order, Unit unit, Measurand measurand) {}

    String reference() {
        return REFERENCE + " " + plan.reference();
    }

    List<String> headings() {
        int results = plan.units().stream()
                .mapToInt(unit -> unit.replicates().size())
                .max()
                .orElse(1);
        List<String> headings = new ArrayList<>(FIXED_HEADINGS);
        IntStream.rangeClosed(1, results).forEach(number -> headings.add(results == 1 ? "Result" : "Result " + number));
        return headings;
    }

    List<Line> lines() {
        return IntStream.range(0, plan.units().size())
                .boxed()
                .flatMap(i -> plan.measurands().stream()
                        .map(measurand -> new Line(i + 1, plan.units().get(i), measurand)))
                .toList();
    }

    /** The cell that marks a file as the template of another study. */
    static Optional<Cell> foreignReference(List<Grid> grids, SheetPlan plan) {
        String own = Names.key(new Template(plan).reference());
        return grids.stream()
                .flatMap(grid -> grid.rows().stream().limit(TOP_ROWS))
                .flatMap(row -> row.cells().stream())
                .filter(cell -> Names.key(cell.text()).startsWith(Names.key(REFERENCE)))
                .filter(cell -> !Names.key(cell.text()).equals(own))
                .findFirst();
    }
}
