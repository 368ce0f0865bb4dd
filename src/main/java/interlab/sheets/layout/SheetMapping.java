package interlab.sheets.layout;

import java.util.List;
import java.util.Map;

/**
 * Where one table stands and what its columns are: recognized from its headings, or pointed out by a person. It
 * serializes as JSON, and whatever the JSON leaves out is empty or 0.
 *
 * @param sheet empty for a text file
 * @param headerRow from 1; 0 if the table has none
 * @param firstRow 0 for the row after the header
 * @param lastRow 0 for the end of the sheet
 * @param columns those to read; any other is ignored
 * @param propertyNames the property that a name on the sheet means; the empty string leaves its rows out
 * @param sampleNames likewise the label of a test unit, or in a whole study the material
 */
public record SheetMapping(
        String sheet,
        int headerRow,
        int firstRow,
        int lastRow,
        List<Column> columns,
        Map<String, String> propertyNames,
        Map<String, String> sampleNames) {

    public SheetMapping {
        sheet = sheet == null ? "" : sheet;
        columns = columns == null ? List.of() : List.copyOf(columns);
        propertyNames = propertyNames == null ? Map.of() : Map.copyOf(propertyNames);
        sampleNames = sampleNames == null ? Map.of() : Map.copyOf(sampleNames);
    }

    public SheetMapping(String sheet, int headerRow, int firstRow, int lastRow, List<Column> columns) {
        this(sheet, headerRow, firstRow, lastRow, columns, Map.of(), Map.of());
    }

    public enum Role {
        LABORATORY,
        /** The label of a test unit, or in a whole study the material. */
        SAMPLE,
        REPLICATE,
        PROPERTY,
        /** The unit of measurement. */
        UNIT,
        RESULT,
        /** In an export, the text that the number in the result column was read from. */
        AS_TYPED;

        boolean isKey() {
            return this == LABORATORY || this == SAMPLE || this == REPLICATE || this == PROPERTY;
        }
    }

    /**
     * The components after the role belong to a column of results, and say what holds for all of them.
     *
     * @param index from 0
     * @param replicate 0 to take it from the replicate column, or else from the order of the results
     */
    public record Column(
            int index, Role role, String laboratory, String sample, int replicate, String property, String unit) {

        public Column {
            laboratory = laboratory == null ? "" : laboratory;
            sample = sample == null ? "" : sample;
            property = property == null ? "" : property;
            unit = unit == null ? "" : unit;
        }

        public static Column of(int index, Role role) {
            return new Column(index, role, "", "", 0, "", "");
        }

        public Column withReplicate(int number) {
            return new Column(index, role, laboratory, sample, number, property, unit);
        }

        /** Fixes the laboratory, sample, property or unit of this column's results. */
        public Column with(Role what, String name) {
            return new Column(
                    index,
                    role,
                    what == Role.LABORATORY ? name : laboratory,
                    what == Role.SAMPLE ? name : sample,
                    replicate,
                    what == Role.PROPERTY ? name : property,
                    what == Role.UNIT ? name : unit);
        }

        String fixed(Role what) {
            return switch (what) {
                case LABORATORY -> laboratory;
                case SAMPLE -> sample;
                case REPLICATE -> replicate > 0 ? Integer.toString(replicate) : "";
                case PROPERTY -> property;
                case UNIT -> unit;
                default -> "";
            };
        }
    }

    public List<Column> columns(Role role) {
        return columns.stream().filter(column -> column.role() == role).toList();
    }

    /** The columns that say whose results stand in a row. */
    List<Column> keys() {
        return columns.stream().filter(column -> column.role().isKey()).toList();
    }

    /** Whether each result gets its laboratory, sample, replicate or property from somewhere. */
    public boolean gives(Role role) {
        return !columns(role).isEmpty()
                || columns(Role.RESULT).stream()
                        .noneMatch(column -> column.fixed(role).isEmpty());
    }

    /** Names the laboratory, sample or property of all results, unless the table does so itself. */
    SheetMapping withDefault(Role role, String name) {
        if (name.isEmpty() || gives(role)) {
            return this;
        }
        List<Column> named = columns.stream()
                .map(column ->
                        column.role() == Role.RESULT && column.fixed(role).isEmpty() ? column.with(role, name) : column)
                .toList();
        return new SheetMapping(sheet, headerRow, firstRow, lastRow, named, propertyNames, sampleNames);
    }
}
