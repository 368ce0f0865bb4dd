package interlab.sheets.layout;

import interlab.sheets.grid.Cell;
import interlab.sheets.grid.Grid;
import interlab.sheets.grid.Row;
import interlab.sheets.layout.SheetMapping.Role;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Recognizes the tables of results in a file by their headings. */
public final class Layouts {
    private static final Pattern UNNAMED =
            Pattern.compile("(?i)(sheet|tabelle|feuil|hoja|foglio|blad|planilha|page|data|results?) ?\\(?\\d*\\)?");
    private static final Pattern MATERIAL = Pattern.compile("(?i)(?:material|sample) (.+)");

    private Layouts() {}

    /** Every table with a column of results, including one that does not say whose they are. */
    public static List<SheetMapping> find(List<Grid> grids, Vocabulary known) {
        List<SheetMapping> tables = grids.stream()
                .flatMap(grid -> new TableFinder(grid, known).find().stream())
                .toList();
        List<SheetMapping> exported =
                tables.stream().filter(table -> table.gives(Role.AS_TYPED)).toList();
        if (!exported.isEmpty()) {
            // The other sheets of an export hold statistics.
            return exported;
        }
        boolean several = tables.stream()
                        .filter(table -> table.gives(Role.SAMPLE))
                        .map(SheetMapping::sheet)
                        .distinct()
                        .count()
                > 1;
        return tables.stream().map(table -> named(table, several, known)).toList();
    }

    /** The name of a sheet stands for what its table leaves unsaid. */
    private static SheetMapping named(SheetMapping table, boolean several, Vocabulary known) {
        String sheet = table.sheet();
        Heading title = Heading.of(new Cell(sheet, 0, 0, sheet, false));
        Matcher material = MATERIAL.matcher(sheet);
        if (known.isSample(sheet)) {
            return table.withDefault(Role.SAMPLE, sheet);
        } else if (material.matches() && !table.gives(Role.SAMPLE)) {
            return table.withDefault(Role.SAMPLE, material.group(1));
        } else if (known.isOneLaboratory()) {
            boolean isProperty = known.isProperty(sheet) || known.isProperty(title.name());
            return isProperty ? table.withDefault(Role.PROPERTY, sheet) : table;
        } else if (!several || material.matches() || UNNAMED.matcher(sheet).matches()) {
            return table;
        }
        return table.gives(Role.LABORATORY)
                ? table.withDefault(Role.PROPERTY, title.name()).withDefault(Role.UNIT, title.unit())
                : table.withDefault(Role.LABORATORY, sheet);
    }

    /** The headings of columns that hold figures and are neither read nor known to be something else. */
    public static List<Cell> unread(Grid grid, SheetMapping table) {
        List<Row> body =
                grid.rows(table.firstRow(), Math.min(table.lastRow(), table.firstRow() + TableFinder.SAMPLE_ROWS));
        Set<Integer> read =
                table.columns().stream().map(SheetMapping.Column::index).collect(Collectors.toSet());
        return grid.rows(table.headerRow(), table.headerRow()).stream()
                .flatMap(header -> header.cells().stream())
                .filter(cell -> !read.contains(cell.column()))
                .map(Heading::of)
                .filter(heading -> !heading.isKey() && !Synonyms.isAside(heading.word()))
                .filter(heading -> ResultColumns.hasFigures(body, heading.column()))
                .map(Heading::cell)
                .toList();
    }

    /** Parts "Lead (mg/L)" into the name and the unit, which is empty if there is none. */
    public static List<String> nameAndUnit(Cell cell) {
        Heading heading = Heading.of(cell);
        return heading.unit().isEmpty() ? List.of(cell.text(), "") : List.of(heading.name(), heading.unit());
    }
}
