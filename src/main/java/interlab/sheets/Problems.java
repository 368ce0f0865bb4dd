package interlab.sheets;

import interlab.sheets.grid.Cell;
import interlab.sheets.layout.Listener;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects what is wrong with a file. A cell that serves many results is reported once. */
final class Problems implements Listener {
    private final Set<SheetProblem> listed = new LinkedHashSet<>();
    private final List<SheetProblem> skipped = new ArrayList<>();
    private boolean more;
    private boolean needsDecimalMark;
    private boolean needsMapping;

    @Override
    public void problem(Cell cell, String message) {
        more |= listed.size() >= Limits.MAX_PROBLEMS;
        if (!more) {
            listed.add(SheetProblem.at(cell, message));
        }
    }

    @Override
    public void skipped(Cell cell) {
        skipped(SheetProblem.at(cell, "This row was taken for a summary or a note, and was not read."));
    }

    void skipped(SheetProblem part) {
        if (skipped.size() < Limits.MAX_PROBLEMS) {
            skipped.add(part);
        }
    }

    void add(SheetProblem problem) {
        listed.add(problem);
    }

    void askDecimalMark() {
        needsDecimalMark = true;
    }

    void askMapping(SheetProblem problem) {
        needsMapping = true;
        add(problem);
    }

    boolean overflow() {
        return more;
    }

    boolean any() {
        return !listed.isEmpty();
    }

    <T> Reading<T> reading(List<T> results, Map<String, String> units) {
        List<SheetProblem> problems = new ArrayList<>(listed);
        if (more) {
            problems.add(
                    SheetProblem.ofFile("There are more problems than these. Correct them and send the file again."));
        }
        return new Reading<>(
                any() ? List.of() : List.copyOf(results),
                List.copyOf(problems),
                needsDecimalMark,
                needsMapping,
                List.copyOf(skipped),
                units);
    }
}
