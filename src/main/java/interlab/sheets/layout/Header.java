package interlab.sheets.layout;

import interlab.sheets.grid.Cell;
import interlab.sheets.grid.Row;
import interlab.sheets.layout.SheetMapping.Role;
import interlab.sheets.notation.NonNumbers;
import interlab.sheets.notation.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The one or two rows on top of a table.
 *
 * @param keys the headings of the columns that describe a row: laboratory, sample, replicate, property, unit
 * @param stacks the other columns
 * @param last its lowest row
 */
record Header(List<Heading> keys, List<Stack> stacks, Row last) {

    /** A column's heading, and the one above it, which may span several columns. */
    record Stack(Heading heading, @Nullable Heading above, String unit) {}

    /** Reads the row at this index as a header, together with the row below or above if that belongs to it. */
    static Header at(List<Row> rows, int index, Vocabulary known) {
        Row row = rows.get(index);
        Row next = index + 1 < rows.size() ? rows.get(index + 1) : null;
        TreeMap<Integer, Heading> upper = headings(row, known);
        if (next != null && continues(upper, next)) {
            return twoRows(upper, next, known);
        }
        if (next != null) {
            findLabels(upper, next, known);
        }
        List<Heading> keys = upper.values().stream().filter(Header::describes).toList();
        TreeMap<Integer, Heading> above = index > 0 ? headings(rows.get(index - 1), known) : new TreeMap<>();
        // What starts over the keys is a title or a form, not a heading of the results.
        if (!keys.isEmpty()
                && !above.isEmpty()
                && above.firstKey() <= keys.get(0).column()) {
            above.clear();
        }
        List<Stack> stacks = upper.values().stream()
                .filter(heading -> !describes(heading))
                .map(heading -> stack(heading, above))
                .toList();
        return new Header(keys, stacks, row);
    }

    boolean has(Role role) {
        return keys.stream().anyMatch(key -> key.role() == role);
    }

    private static boolean describes(Heading heading) {
        return heading.isKey() || heading.role() == Role.UNIT || heading.role() == Role.AS_TYPED;
    }

    private static TreeMap<Integer, Heading> headings(Row row, Vocabulary known) {
        TreeMap<Integer, Heading> headings = new TreeMap<>();
        for (Cell cell : row.cells()) {
            Heading heading = Heading.of(cell);
            boolean isName = known.isProperty(cell.text()) || known.isLabel(cell.text());
            // A property may be called "Level" or "Result", and then still heads a column of that kind.
            boolean isSynonym = heading.role() != null
                    && headings.values().stream().noneMatch(other -> other.role() == heading.role());
            headings.put(cell.column(), isName && !isSynonym ? Heading.verbatim(cell) : heading);
        }
        return headings;
    }

    /** A laboratory may head its labels "Bottle" or "Unit": what stands below gives the column away. */
    private static void findLabels(TreeMap<Integer, Heading> headings, Row next, Vocabulary known) {
        if (headings.values().stream()
                .anyMatch(heading -> heading.role() == Role.SAMPLE || known.isSample(heading.name()))) {
            return;
        }
        headings.values().stream()
                .filter(heading ->
                        heading.role() == Role.UNIT || (heading.role() == null && !Synonyms.isAside(heading.word())))
                .filter(heading -> known.isLabel(next.cell(heading.column()).text()))
                .findFirst()
                .ifPresent(heading -> headings.put(heading.column(), heading.as(Role.SAMPLE)));
    }

    /** A second header row is empty under the first heading, and holds only units or names under a spanning one. */
    private static boolean continues(TreeMap<Integer, Heading> upper, Row next) {
        if (next.first().column() <= upper.firstKey()) {
            return false;
        }
        return next.cells().stream().noneMatch(cell -> isData(cell, upper, next));
    }

    private static boolean isData(Cell cell, TreeMap<Integer, Heading> upper, Row row) {
        Heading over = upper.get(cell.column());
        if (over == null || isUnit(cell)) {
            return false;
        }
        boolean spans = !upper.containsKey(cell.column() + 1) && row.has(cell.column() + 1);
        if (!spans) {
            return over.isKey() || NonNumbers.resemblesResult(cell.text());
        }
        return over.role() == Role.RESULT
                && Replicates.number(cell.text()) != 1
                && NonNumbers.resemblesResult(cell.text());
    }

    private static Header twoRows(TreeMap<Integer, Heading> upper, Row next, Vocabulary known) {
        List<Heading> keys = new ArrayList<>();
        TreeMap<Integer, Stack> stacks = new TreeMap<>();
        for (Heading heading : upper.values()) {
            if (describes(heading) && !next.has(heading.column())) {
                keys.add(heading);
            } else {
                stacks.put(heading.column(), new Stack(heading, null, heading.unit()));
            }
        }
        for (Heading heading : headings(next, known).values()) {
            Heading over = upper.get(heading.column());
            if (over != null && !over.isKey() && isUnit(heading.cell())) {
                stacks.put(heading.column(), new Stack(over, null, unbracketed(heading.cell())));
            } else if (describes(heading)) {
                keys.add(heading);
            } else {
                stacks.put(heading.column(), stack(heading, upper));
            }
        }
        return new Header(keys, List.copyOf(stacks.values()), next);
    }

    private static Stack stack(Heading heading, TreeMap<Integer, Heading> above) {
        Map.Entry<Integer, Heading> over = above.floorEntry(heading.column());
        if (over == null) {
            return new Stack(heading, null, heading.unit());
        }
        return new Stack(
                heading,
                over.getValue(),
                heading.unit().isEmpty() ? over.getValue().unit() : heading.unit());
    }

    /** A bare letter or two is a material or a replicate sooner than a unit. */
    private static boolean isUnit(Cell cell) {
        return !cell.text().matches("\\p{L}\\d?|\\p{Lu}{2}") && Units.isFamiliar(unbracketed(cell));
    }

    private static String unbracketed(Cell cell) {
        return cell.text().replaceFirst("^[(\\[](.*)[)\\]]$", "$1");
    }
}
