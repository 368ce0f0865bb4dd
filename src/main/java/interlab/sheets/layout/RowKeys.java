package interlab.sheets.layout;

import interlab.sheets.grid.Cell;
import interlab.sheets.grid.Row;
import interlab.sheets.layout.SheetMapping.Column;
import interlab.sheets.layout.SheetMapping.Role;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The laboratory, sample, replicate, property and unit of the current row. A name given once holds below it. */
final class RowKeys {
    private final List<Column> columns;
    private final Map<Role, Cell> current = new EnumMap<>(Role.class);

    RowKeys(SheetMapping table) {
        columns = table.columns().stream()
                .filter(column -> column.role() != Role.RESULT)
                .sorted((a, b) -> Integer.compare(a.index(), b.index()))
                .toList();
    }

    void moveTo(Row row) {
        boolean newGroup = false;
        boolean propertyChanged = false;
        for (Column column : columns) {
            Cell cell = row.cell(column.index());
            Cell before = current.get(column.role());
            if (!cell.isEmpty() || before == null || !carriesOn(column, newGroup, propertyChanged)) {
                current.put(column.role(), cell);
                boolean changed = before != null && !before.text().equals(cell.text());
                newGroup |= changed && column.role() != Role.UNIT;
                propertyChanged |= changed && column.role() == Role.PROPERTY;
            }
        }
    }

    /** "Average" beside a material opens a group of its own: the rows below it are not the last laboratory's. */
    void skip(Row row) {
        List<Column> filled = columns.stream()
                .filter(column -> column.role().isKey() && row.has(column.index()))
                .toList();
        Cell before = filled.size() > 1 ? current.get(filled.get(0).role()) : null;
        if (before != null && !before.text().equals(row.cell(before.column()).text())) {
            current.remove(filled.get(0).role());
        }
    }

    /** Null if the table has no such column. */
    @Nullable
    Cell get(Role role) {
        return current.get(role);
    }

    /** A blank continues the name above only within a group: a new laboratory has to name its material. */
    private boolean carriesOn(Column column, boolean newGroup, boolean propertyChanged) {
        return switch (column.role()) {
            case UNIT -> !propertyChanged;
            case AS_TYPED -> false;
            case REPLICATE ->
                !newGroup
                        && columns.stream()
                                .anyMatch(other -> other.index() > column.index() && other.role() == Role.PROPERTY);
            default -> !newGroup;
        };
    }
}
