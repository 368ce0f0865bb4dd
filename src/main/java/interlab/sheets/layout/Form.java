package interlab.sheets.layout;

import interlab.sheets.grid.Cell;
import interlab.sheets.grid.Row;
import interlab.sheets.layout.SheetMapping.Column;
import interlab.sheets.layout.SheetMapping.Role;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The lines above a table that hold for all of it, such as "Laboratory: 7" in C802's Table 1. */
final class Form {
    private static final List<Role> FIELDS = List.of(Role.LABORATORY, Role.SAMPLE, Role.PROPERTY);

    private final Map<Role, String> values = new EnumMap<>(Role.class);
    private SheetMapping latest = new SheetMapping("", 0, 0, 0, List.of());

    /** "Laboratory" with a name beside it would otherwise pass for a header with one material across. */
    static boolean isLine(Row row, Header header, List<Column> results) {
        if (header.stacks().stream().anyMatch(stack -> stack.heading().role() == Role.RESULT)) {
            return false;
        }
        boolean pair = results.size() == 1
                && header.keys().size() < 2
                && results.get(0).property().isEmpty();
        return row.first().text().endsWith(":") || (pair && !header.has(Role.REPLICATE) && !header.has(Role.PROPERTY));
    }

    /** Takes in the row if it is such a line. */
    boolean read(Row row) {
        List<Cell> cells = row.cells();
        String[] parts = row.first().text().split(":", 2);
        Role role = Heading.of(row.first().withText(parts[0])).role();
        if (role == null
                || !FIELDS.contains(role)
                || !latest.columns(role).isEmpty()
                || (parts.length == 1 && cells.size() != 2)) {
            return false;
        }
        String inline = parts.length == 1 ? "" : parts[1].strip();
        values.put(role, inline.isEmpty() && cells.size() > 1 ? cells.get(1).text() : inline);
        return true;
    }

    /** The table with what the lines so far say about it. */
    SheetMapping open(SheetMapping table) {
        latest = table;
        SheetMapping filled = table;
        for (Map.Entry<Role, String> field : values.entrySet()) {
            filled = filled.withDefault(field.getKey(), field.getValue());
        }
        return filled;
    }

    /** After a line such as "Material: B", the latest table's columns go on under the new name. */
    SheetMapping reopen(int firstRow) {
        return open(new SheetMapping(latest.sheet(), latest.headerRow(), firstRow, 0, latest.columns()));
    }
}
