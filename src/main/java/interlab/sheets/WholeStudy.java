package interlab.sheets;

import interlab.results.Slot;
import interlab.sheets.grid.Cell;
import interlab.sheets.layout.Entry;
import interlab.sheets.layout.SheetMapping;
import interlab.sheets.layout.SheetMapping.Role;
import interlab.sheets.layout.Vocabulary;
import interlab.sheets.notation.Names;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A file that names its own laboratories, materials, properties and units. The first spelling of each holds. */
final class WholeStudy implements Subject<StudyResult> {
    private static final class Spellings {
        private final Map<String, String> byBareName;
        /** Names repeat on every row, and comparing them without case is slow. */
        private final Map<String, String> byText = new HashMap<>();

        Spellings(Comparator<String> order) {
            byBareName = new TreeMap<>(order);
        }

        String of(Cell name, Entry entry) {
            String first = byText.computeIfAbsent(
                    name.text(), text -> byBareName.computeIfAbsent(Names.bare(text), unseen -> text));
            return entry.isExported() ? name.text() : first;
        }
    }

    private final Spellings laboratories = new Spellings(Names.ORDER);
    private final Spellings materials = new Spellings(Names.ORDER);
    private final Spellings properties = new Spellings(Names.PROPERTY_ORDER);
    private final Map<String, String> units = new HashMap<>();

    @Override
    public Vocabulary vocabulary() {
        return Vocabulary.OPEN;
    }

    @Override
    public Optional<String> lacks(SheetMapping table) {
        if (!table.gives(Role.LABORATORY)) {
            return Optional.of("the laboratory");
        }
        return table.gives(Role.SAMPLE) ? Optional.empty() : Optional.of("the material");
    }

    @Override
    public String headings() {
        return "Head the columns laboratory, material, replicate and result, and property if there are several.";
    }

    @Override
    public Optional<Slot> place(Entry entry, Problems problems) {
        boolean hasLaboratory = isName(entry.laboratory(), "laboratory", problems);
        boolean hasMaterial = isName(entry.sample(), "material", problems);
        String property = property(entry);
        boolean hasProperty = (property.isEmpty() && properties.byBareName.size() == 1)
                || isName(entry.property(), "property", problems);
        if (!hasLaboratory || !hasMaterial || !hasProperty) {
            return Optional.empty();
        }
        return Optional.of(new Slot(
                laboratories.of(entry.laboratory(), entry),
                materials.of(entry.sample(), entry),
                entry.replicate(),
                property));
    }

    @Override
    public String unit(Entry entry, String stated) {
        return stated.isEmpty()
                ? units.getOrDefault(property(entry), "")
                : units.computeIfAbsent(property(entry), first -> stated);
    }

    @Override
    public StudyResult result(Slot slot, ReportedValue value) {
        return new StudyResult(slot.laboratory(), slot.sample(), slot.replicate(), slot.property(), value);
    }

    @Override
    public Map<String, String> units() {
        return Map.copyOf(units);
    }

    private String property(Entry entry) {
        return properties.of(entry.property(), entry);
    }

    private static boolean isName(Cell cell, String what, Problems problems) {
        if (cell.isEmpty()) {
            problems.problem(cell, "The " + what + " of this row's results is missing. Enter it.");
        } else if (cell.text().length() > Limits.MAX_NAME_LENGTH) {
            problems.problem(
                    cell,
                    "The name of a " + what + " may have up to " + Limits.MAX_NAME_LENGTH + " characters. Shorten it.");
        } else {
            return true;
        }
        return false;
    }
}
