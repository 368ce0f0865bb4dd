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
    private List<Column> unfilled = List.of();

    /** "Laboratory" with a name beside it would otherwise pass for a header with one material across. */
    static boolean isLine(Row row, Header header, List<Column> results) {
        boolean headed =
                header.stacks().stream().anyMatch(stack -> stack.heading().role() == Role.RESULT);
        boolean colon = row.first().text().endsWith(":");
        return !headed
                && (colon
                        || (results.size() == 1
                                && header.keys().size() < 2
                                && results.get(0).property().isEmpty()));
    }

    /** Takes in the row if it is such a line. */
    boolean read(Row row) {
        List<Cell> cells = row.cells();
        String text = row.first().text();
        int colon = text.indexOf(':');
        Role role = Heading.of(row.first().withText(colon < 0 ? text : text.substring(0, colon)))
                .role();
        if (role == null || !FIELDS.contains(role) || (colon < 0 && (cells.size() != 2 || hasColumn(role)))) {
            return false;
        }
        String inline = colon < 0 ? "" : text.substring(colon + 1).strip();
        if (!inline.isEmpty() && hasColumn(role)) {
            return false;
        }
        values.put(role, inline.isEmpty() && cells.size() > 1 ? cells.get(1).text() : inline);
        return true;
    }

    SheetMapping open(SheetMapping table) {
        unfilled = table.columns();
        return fill(table);
    }

    /** The columns of the latest table as its header alone gives them. */
    List<Column> unfilled() {
        return unfilled;
    }

    SheetMapping fill(SheetMapping table) {
        SheetMapping filled = table;
        for (Map.Entry<Role, String> field : values.entrySet()) {
            filled = filled.withDefault(field.getKey(), field.getValue());
        }
        return filled;
    }

    private boolean hasColumn(Role role) {
        return unfilled.stream().anyMatch(column -> column.role() == role);
    }
}
